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

// Each piece's tree is freed before the next is built, and by default an arena would shrink and grow with every one.
__attribute__((constructor)) static void keep_some_slack(void) {
  mallopt(M_TOP_PAD, 1 << 20);
  mallopt(M_TRIM_THRESHOLD, 4 << 20);
  mallopt(M_MMAP_THRESHOLD, 2 << 20);
}
#endif
