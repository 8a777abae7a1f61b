// For sanitized builds. CLN allocates a string as it loads and never frees it. Its stack frames
// carry no names, so the library as a whole has to be named.

// NOLINTBEGIN(readability-identifier-naming)
extern "C" const char* __lsan_default_suppressions() { return "leak:libcln.so"; }
extern "C" const char* __lsan_default_options() { return "print_suppressions=0"; }
// NOLINTEND(readability-identifier-naming)
