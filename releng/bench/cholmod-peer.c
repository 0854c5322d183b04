/*
 * Times CHOLMOD's warm numeric factorisation of a symmetric Matrix Market file, under its default ordering and under
 * METIS. Prints one line for each: the entries of L without and with padding, and the least times over the repeats.
 *
 *   cc -O2 -I/usr/include/suitesparse cholmod-peer.c -lcholmod -o cholmod-peer
 *   OMP_THREAD_LIMIT=1 ./cholmod-peer MATRIX.mtx REPEATS
 */
#include <cholmod.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static double seconds(clockid_t clock)
{
    struct timespec now;
    clock_gettime(clock, &now);
    return now.tv_sec + 1e-9 * now.tv_nsec;
}

static double least(double a, double b)
{
    return a < b ? a : b;
}

static int measure(const char *ordering, cholmod_sparse *matrix, int repeats, cholmod_common *common)
{
    double start = seconds(CLOCK_MONOTONIC);
    cholmod_factor *factor = cholmod_analyze(matrix, common);
    double analysis = seconds(CLOCK_MONOTONIC) - start;
    double wall = 1e300;
    double cpu = 1e300;
    /* Run 0 allocates the factor, and is not counted. */
    for (int run = 0; run <= repeats; run++) {
        double cpuStart = seconds(CLOCK_PROCESS_CPUTIME_ID);
        start = seconds(CLOCK_MONOTONIC);
        if (!factor || !cholmod_factorize(matrix, factor, common) || common->status != CHOLMOD_OK) {
            fprintf(stderr, "CHOLMOD failed with status %d.\n", common->status);
            return 1;
        }
        if (run > 0) {
            wall = least(wall, seconds(CLOCK_MONOTONIC) - start);
            cpu = least(cpu, seconds(CLOCK_PROCESS_CPUTIME_ID) - cpuStart);
        }
    }
    printf("solver=cholmod-%s entries=%.0f stored=%zu analysis=%.4f wall=%.4f cpu=%.4f\n", ordering, common->lnz,
           factor->is_super ? factor->xsize : factor->nzmax, analysis, wall, cpu);
    cholmod_free_factor(&factor, common);
    return 0;
}

int main(int argc, char **argv)
{
    if (argc != 3 || atoi(argv[2]) < 1) {
        fprintf(stderr, "Usage: cholmod-peer MATRIX.mtx REPEATS\n");
        return 2;
    }
    FILE *file = fopen(argv[1], "r");
    if (!file) {
        perror(argv[1]);
        return 2;
    }
    cholmod_common common;
    cholmod_start(&common);
    cholmod_sparse *matrix = cholmod_read_sparse(file, &common);
    fclose(file);
    if (!matrix || matrix->stype == 0) {
        fprintf(stderr, "%s is not a symmetric matrix in Matrix Market format.\n", argv[1]);
        return 2;
    }
    int failed = measure("default", matrix, atoi(argv[2]), &common);
    common.nmethods = 1;
    common.method[0].ordering = CHOLMOD_METIS;
    failed |= measure("metis", matrix, atoi(argv[2]), &common);
    cholmod_free_sparse(&matrix, &common);
    cholmod_finish(&common);
    return failed;
}
