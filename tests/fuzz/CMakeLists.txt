# The readers under libFuzzer and the sanitizers. Needs clang; docs/input.md has the commands.
set(src ${PROJECT_SOURCE_DIR}/src)
file(GLOB_RECURSE instrumented CONFIGURE_DEPENDS ${src}/io/read/*.cpp ${src}/algebra/catalog/*.cpp
     ${src}/algebra/group/*.cpp ${src}/base/suggestion.cpp)

add_executable(fuzz_readers fuzz_readers.cpp ${instrumented})
set(sanitizers -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all)
target_compile_options(fuzz_readers PRIVATE ${sanitizers} -O1 -gline-tables-only)
target_compile_definitions(fuzz_readers PRIVATE _GLIBCXX_ASSERTIONS)
target_link_options(fuzz_readers PRIVATE ${sanitizers})
target_link_libraries(fuzz_readers PRIVATE topzeta_algebra)
set_target_properties(fuzz_readers PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
