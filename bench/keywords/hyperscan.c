/* Counts all overlapping hits with Hyperscan. Usage: hyperscan WORDS TEXT. Prints the count and the median milliseconds. */
#include <hs/hs.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { RUNS = 101 };

static char *read_file(const char *path, size_t *length) {
  FILE *file = fopen(path, "rb");
  if (!file) exit(1);
  fseek(file, 0, SEEK_END);
  *length = ftell(file);
  rewind(file);
  char *bytes = calloc(*length + 1, 1);
  if (fread(bytes, 1, *length, file) != *length) exit(1);
  fclose(file);
  return bytes;
}

static int on_hit(unsigned id, unsigned long long from, unsigned long long to, unsigned flags, void *count) {
  ++*(long *)count;
  return 0;
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

static int ascending(const void *a, const void *b) {
  return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

int main(int argc, char **argv) {
  if (argc != 3) return 1;
  size_t list_length, text_length;
  char *list = read_file(argv[1], &list_length);
  char *text = read_file(argv[2], &text_length);
  const char **words = malloc(list_length * sizeof *words);
  size_t *lengths = malloc(list_length * sizeof *lengths);
  unsigned *ids = malloc(list_length * sizeof *ids);
  unsigned *flags = calloc(list_length, sizeof *flags);
  unsigned word_count = 0;
  for (char *word = strtok(list, "\n"); word; word = strtok(NULL, "\n"), word_count++) {
    words[word_count] = word;
    lengths[word_count] = strlen(word);
    ids[word_count] = word_count;
  }

  hs_database_t *database;
  hs_compile_error_t *error;
  hs_scratch_t *scratch = NULL;
  if (hs_compile_lit_multi(words, flags, ids, lengths, word_count, HS_MODE_BLOCK, NULL, &database, &error)) return 1;
  if (hs_alloc_scratch(database, &scratch)) return 1;

  long count = 0;
  double times[RUNS];
  for (int run = 0; run < RUNS; run++) {
    count = 0;
    double start = now();
    if (hs_scan(database, text, text_length, 0, scratch, on_hit, &count)) return 1;
    times[run] = now() - start;
  }
  qsort(times, RUNS, sizeof *times, ascending);
  printf("%ld %f\n", count, times[RUNS / 2]);
  return 0;
}
