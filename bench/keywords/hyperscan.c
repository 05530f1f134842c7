/* Counts all overlapping hits with Hyperscan. Usage: hyperscan WORDS TEXT DATABASE.
   The database is compiled once and kept in that file. Prints the count, and the milliseconds of a first
   and a second pass. */
#include <hs/hs.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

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

static void compile(const char *list_path, const char *database_path) {
  size_t length;
  char *list = read_file(list_path, &length);
  const char **words = malloc(length * sizeof *words);
  size_t *lengths = malloc(length * sizeof *lengths);
  unsigned *ids = malloc(length * sizeof *ids);
  unsigned *flags = calloc(length, sizeof *flags);
  unsigned count = 0;
  for (char *word = strtok(list, "\n"); word; word = strtok(NULL, "\n"), count++) {
    words[count] = word;
    lengths[count] = strlen(word);
    ids[count] = count;
  }
  hs_database_t *database;
  hs_compile_error_t *error;
  char *bytes;
  if (hs_compile_lit_multi(words, flags, ids, lengths, count, HS_MODE_BLOCK, NULL, &database, &error)) exit(1);
  if (hs_serialize_database(database, &bytes, &length)) exit(1);
  FILE *file = fopen(database_path, "wb");
  if (!file || fwrite(bytes, 1, length, file) != length || fclose(file)) exit(1);
}

int main(int argc, char **argv) {
  if (argc != 4) return 1;
  if (access(argv[3], F_OK)) compile(argv[1], argv[3]);
  size_t saved_length, text_length;
  char *saved = read_file(argv[3], &saved_length);
  char *text = read_file(argv[2], &text_length);
  hs_database_t *database;
  hs_scratch_t *scratch = NULL;
  if (hs_deserialize_database(saved, saved_length, &database) || hs_alloc_scratch(database, &scratch)) return 1;

  long count = 0;
  double times[2];
  for (int pass = 0; pass < 2; pass++) {
    count = 0;
    double start = now();
    if (hs_scan(database, text, text_length, 0, scratch, on_hit, &count)) return 1;
    times[pass] = now() - start;
  }
  printf("%ld %f %f\n", count, times[0], times[1]);
  return 0;
}
