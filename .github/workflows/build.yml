# Builds, tests and packages the plugin against the long-term release of QGIS. This file is linted, but has never run.
name: build

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

env:
  VCPKG_RELEASE: "2025.06.13"

jobs:
  linux:
    runs-on: ubuntu-24.04
    container: debian:trixie
    timeout-minutes: 90
    steps:
      - name: Add the long-term repository of QGIS
        run: |
          apt-get update
          apt-get install -y --no-install-recommends ca-certificates curl git
          key=/etc/apt/keyrings/qgis.gpg
          curl -fsSL -o "$key" https://download.qgis.org/downloads/qgis-archive-keyring.gpg
          echo "deb [signed-by=$key] https://qgis.org/debian-ltr trixie main" >/etc/apt/sources.list.d/qgis.list
      - uses: actions/checkout@v5
      - run: ./build.sh test
      - run: ./build.sh package
      - uses: actions/upload-artifact@v4
        with:
          name: linux
          if-no-files-found: error
          path: |
            build/geoelectric-*.zip
            build/*.deb

  windows:
    runs-on: windows-2022
    timeout-minutes: 180
    env:
      OSGEO4W_ROOT: C:/OSGeo4W
      OPENBLAS_ROOT: C:/OpenBLAS
      OPENBLAS_RELEASE: "0.3.30"
      OPENBLAS_SHA256: 8b04387766efc05c627e26d24797ec0d4ed4c105ec14fa7400aa84a02db22b66
    steps:
      - uses: actions/checkout@v5
      - uses: actions/checkout@v5
        with:
          repository: microsoft/vcpkg
          ref: ${{ env.VCPKG_RELEASE }}
          path: build-vcpkg
      - name: Install QGIS with its headers
        shell: pwsh
        run: |
          $site = 'https://download.osgeo.org/osgeo4w/v2'
          Invoke-WebRequest "$site/osgeo4w-setup.exe" -OutFile "$env:RUNNER_TEMP/setup.exe"
          $options = "--advanced --autoaccept --quiet-mode --only-site --site $site --root C:\OSGeo4W"
          Start-Process "$env:RUNNER_TEMP/setup.exe" -Wait -ArgumentList "$options --packages qgis-ltr,qgis-ltr-devel,qgis-ltr-deps"
          python -m pip install markdown-it-py
      - name: Install the binary of OpenBLAS
        shell: bash
        run: |
          mkdir "$OPENBLAS_ROOT"
          cd "$OPENBLAS_ROOT"
          home=https://github.com/OpenMathLib/OpenBLAS
          curl -fsSL -o binary.zip "$home/releases/download/v$OPENBLAS_RELEASE/OpenBLAS-$OPENBLAS_RELEASE-x64.zip"
          echo "$OPENBLAS_SHA256  binary.zip" | sha256sum --check
          7z x binary.zip
          curl -fsSL -o LICENSE "$home/raw/v$OPENBLAS_RELEASE/LICENSE"
      - name: Build and package
        shell: cmd
        run: |
          call "%ProgramFiles%\Microsoft Visual Studio\2022\Enterprise\VC\Auxiliary\Build\vcvars64.bat" || exit /b 1
          set "VCPKG_ROOT=%GITHUB_WORKSPACE%\build-vcpkg"
          cmake --preset windows || exit /b 1
          cmake --build --preset windows --target all plugin_zip
      - name: Test
        shell: cmd
        run: |
          set "TOOLS=%PATH%"
          call C:\OSGeo4W\bin\o4w_env.bat || exit /b 1
          set "QGIS_PREFIX_PATH=C:/OSGeo4W/apps/qgis-ltr"
          set "QT_QPA_FONTDIR=%WINDIR%\Fonts"
          set "PATH=C:\OpenBLAS\bin;C:\OSGeo4W\apps\qgis-ltr\bin;%PATH%;%TOOLS%"
          ctest --preset windows -j %NUMBER_OF_PROCESSORS%
      - name: Invert a line from the ZIP
        shell: bash
        run: scripts/try_zip.sh C:/OSGeo4W/bin/qgis_process-qgis-ltr.bat build/geoelectric-*.zip
      - uses: actions/upload-artifact@v4
        with:
          name: windows
          if-no-files-found: error
          path: build/geoelectric-*.zip

  macos:
    runs-on: macos-15
    timeout-minutes: 180
    env:
      # conda-forge has no name for the long-term release, so raise this when QGIS does.
      QGIS_SERIES: "3.44"
      VCPKG_ROOT: ${{ github.workspace }}/build-vcpkg
    defaults:
      run:
        shell: bash -el {0}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/checkout@v5
        with:
          repository: microsoft/vcpkg
          ref: ${{ env.VCPKG_RELEASE }}
          path: build-vcpkg
      - uses: conda-incubator/setup-miniconda@v3
        with:
          miniforge-version: latest
      - run: conda install -y "qgis=$QGIS_SERIES" markdown-it-py ninja
      - run: cmake --preset macos
      - run: cmake --build --preset macos --target all plugin_zip
      - run: ctest --preset macos -j "$(getconf _NPROCESSORS_ONLN)"
      - name: Invert a line from the ZIP
        run: scripts/try_zip.sh qgis_process build/geoelectric-*.zip
      - uses: actions/upload-artifact@v4
        with:
          name: macos
          if-no-files-found: error
          path: build/geoelectric-*.zip
