# The format and static checks. Sourced by build.sh.
# shellcheck shell=bash

CPP_FOLDERS=(algorithms providers ui plugin tests benchmarks)
PYTHON_SOURCE=(plugin scripts benchmarks)

echo "== clang-format"
find "${CPP_FOLDERS[@]}" \( -name '*.h' -o -name '*.cpp' \) -print0 | xargs -0 clang-format --dry-run --Werror

# Debian 12 has no ruff.
TOOLS=build-lint/python-tools
if ! cmp -s scripts/lint-requirements.txt $TOOLS/requirements.txt; then
  "$PYTHON" -m venv $TOOLS
  $TOOLS/bin/pip install --quiet -r scripts/lint-requirements.txt
  cp scripts/lint-requirements.txt $TOOLS/requirements.txt
fi
echo "== ruff"
$TOOLS/bin/ruff check .
$TOOLS/bin/ruff format --check .
echo "== mypy"
for folder in "${PYTHON_SOURCE[@]}"; do $TOOLS/bin/mypy "$folder"; done
echo "== workflows"
$TOOLS/bin/check-jsonschema --builtin-schema vendor.github-workflows .github/workflows/*.yml

# Each target is one unity file here, so the headers of QGIS and Eigen are parsed once for it. The largest go first.
echo "== clang-tidy"
cmake --preset lint --log-level=WARNING
sed -n 's/^ *"file": "\(.*\)",\?$/\1/p' build-lint/compile_commands.json | grep -v -e geoelectric_icons -e '\.c$' | sort -u |
  xargs -d '\n' ls -S | xargs -d '\n' -n 1 -P "$JOBS" clang-tidy -p build-lint --quiet --config-file=.clang-tidy
echo "Lint passed."
