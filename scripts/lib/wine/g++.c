// Debian's MinGW compiler is a Linux program, and a Windows program under Wine cannot wait for one of those. This
// g++.exe passes its arguments to that compiler through a function of Wine's own, and exits with the compiler's status.
#include <windows.h>

typedef LONG WINAPI SpawnFunction(char *const arguments[], int wait);

int main(int count, char *arguments[]) {
  SpawnFunction *spawn = (SpawnFunction *)GetProcAddress(GetModuleHandleA("ntdll.dll"), "__wine_unix_spawnvp");
  arguments[0] = "x86_64-w64-mingw32-g++-posix";
  return spawn(arguments, TRUE);
}
