# Writes OUTPUT, a source file with what `oi-NAME --help` says of the problem: the README up to its
# Method section, and the files SAMPLE.in and SAMPLE.out.
cmake_minimum_required(VERSION 3.22)

file(READ "${README}" text)
foreach(section Task Input Output Limits Method Source)
  if(NOT text MATCHES "\n## ${section}\n")
    message(FATAL_ERROR "${README} has no section '## ${section}'")
  endif()
endforeach()
string(FIND "${text}" "\n## Method\n" end)
string(SUBSTRING "${text}" 0 ${end} text)
file(READ "${SAMPLE}.in" input)
file(READ "${SAMPLE}.out" output)
string(APPEND text "\n## Sample input\n\n```\n${input}```\n\n## Sample output\n\n```\n${output}```\n")

file(WRITE "${OUTPUT}" "namespace oi::detail {
const char* problem_name() { return \"${NAME}\"; }
const char* problem_statement() { return R\"markdown(${text})markdown\"; }
}
")
