#include <stdlib.h>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/resource.h>

// Glibc reserves 64 MiB of address space for each thread that allocates. Where
// that space is limited, the threads share one arena and leave the rest to the heap.
__attribute__((constructor)) static void share_one_arena(void) {
  struct rlimit limit;
  if (getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY) mallopt(M_ARENA_MAX, 1);
}
#endif
