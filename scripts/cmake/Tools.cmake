# The oi command. The build tree has the layout of an installation (bin, libexec/oisuite and
# share/oisuite), so the command finds everything relative to itself in both.

file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/share/oisuite")
foreach(folder problems testdata)
  file(CREATE_LINK "${PROJECT_SOURCE_DIR}/${folder}" "${PROJECT_BINARY_DIR}/share/oisuite/${folder}"
    SYMBOLIC)
endforeach()

# Its own memory counts towards that of every program that it runs: no C++ library, no sanitizer.
oi_add_program(supervisor libexec/oisuite apps/supervisor/main.cpp apps/supervisor/process_tree.cpp)
target_include_directories(supervisor PRIVATE src)
target_compile_options(supervisor PRIVATE -fno-sanitize=all)
target_link_options(supervisor PRIVATE -fno-sanitize=all -static-libstdc++ -static-libgcc)

file(GLOB verbs CONFIGURE_DEPENDS apps/oi/*.cpp)
list(FILTER verbs EXCLUDE REGEX "_test\\.cpp$")
oi_add_program(oi bin ${verbs})
target_link_libraries(oi PRIVATE oi_judge oi_cli)
oi_compile_quickly(oi)
add_dependencies(oi supervisor)

install(TARGETS oi DESTINATION bin)
install(TARGETS supervisor DESTINATION libexec/oisuite)
install(DIRECTORY problems testdata DESTINATION share/oisuite PATTERN "*.?pp" EXCLUDE)
if(NOT CMAKE_CROSSCOMPILING)
  add_custom_command(OUTPUT completion/oi completion/_oi DEPENDS oi
    COMMAND "${CMAKE_COMMAND}" -E make_directory completion
    COMMAND oi completion bash > completion/oi
    COMMAND oi completion zsh > completion/_oi)
  add_custom_target(completion_scripts ALL DEPENDS completion/oi completion/_oi)
  install(FILES "${PROJECT_BINARY_DIR}/completion/oi" DESTINATION share/bash-completion/completions)
  install(FILES "${PROJECT_BINARY_DIR}/completion/_oi" DESTINATION share/zsh/vendor-completions)
endif()

if(OI_TESTS)
  file(GLOB command_tests CONFIGURE_DEPENDS apps/oi/*_test.cpp)
  oi_add_unit_tests(command ${command_tests})
  target_link_libraries(test_command PRIVATE oi_judge)
  add_dependencies(test_command oi)

  add_test(NAME manual COMMAND python3 "${PROJECT_SOURCE_DIR}/scripts/run_manual.py" "${PROJECT_BINARY_DIR}/bin")
  add_test(NAME links COMMAND python3 "${PROJECT_SOURCE_DIR}/scripts/check_links.py")
  add_test(NAME catalogue COMMAND python3 "${PROJECT_SOURCE_DIR}/scripts/catalogue.py" --check)
  file(GLOB examples CONFIGURE_DEPENDS docs/examples/*.cpp)
  foreach(example IN LISTS examples)
    get_filename_component(name "${example}" NAME_WE)
    oi_included_areas(areas "${example}")
    add_executable(example_${name} "${example}")
    target_link_libraries(example_${name} PRIVATE ${areas})
    add_test(NAME example.${name} COMMAND example_${name})
  endforeach()

  add_executable(test_solver apps/solver_test.cpp)
  target_link_libraries(test_solver PRIVATE oi_judge GTest::gtest)
  set_target_properties(test_solver PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests")
  oi_compile_quickly(test_solver)
  add_dependencies(test_solver oi)
endif()
