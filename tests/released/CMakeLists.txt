add_test(NAME released COMMAND /usr/bin/python3 -B -m pytest -q -p no:cacheprovider
         WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
set_tests_properties(released PROPERTIES ENVIRONMENT HUBLINT=$<TARGET_FILE:hublint>)
