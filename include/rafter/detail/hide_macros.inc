// <windows.h> defines these as macros. Each public header includes this before any other of Rafter's, and
// restore_macros.inc at its end, so that the caller keeps them.
#pragma push_macro("min")
#pragma push_macro("max")
#pragma push_macro("near")
#pragma push_macro("far")
#pragma push_macro("small")
#undef min
#undef max
#undef near
#undef far
#undef small
