# clang with libc++, as on macOS. It also takes on two ways of MSVC: the iterators of arrays and string views are no
# pointers, and there are no vector types.
set(CMAKE_C_COMPILER clang-19)
set(CMAKE_CXX_COMPILER clang++-19)
string(JOIN " " CMAKE_CXX_FLAGS_INIT -stdlib=libc++ -O1 -D_LIBCPP_ABI_USE_WRAP_ITER_IN_STD_ARRAY
       -D_LIBCPP_ABI_USE_WRAP_ITER_IN_STD_STRING_VIEW -DGEOELECTRIC_PLAIN_LANES)
