/*
 * Times CHOLMOD's warm numeric factorisation of a symmetric Matrix Market file, under its default ordering and under
 * METIS. Prints one line for each: the entries of L without padding, the least time over the repeats, and the error
 * in the solution of A x = A 1.
 *
 *   cc -O2 -I/usr/include/suitesparse cholmod-peer.c -lcholmod -o cholmod-peer
 *   OMP_THREAD_LIMIT=1 ./cholmod-peer MATRIX.mtx REPEATS
 */
#include <cholmod.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static double seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec + 1e-9 * now.tv_nsec;
}

static double error(cholmod_sparse *matrix, cholmod_factor *factor, cholmod_common *common)
{
    double one[2] = {1, 0};
    double zero[2] = {0, 0};
    cholmod_dense *ones = cholmod_ones(matrix->nrow, 1, CHOLMOD_REAL, common);
    cholmod_dense *load = cholmod_zeros(matrix->nrow, 1, CHOLMOD_REAL, common);
    cholmod_sdmult(matrix, 0, one, zero, ones, load, common);
    cholmod_dense *solution = cholmod_solve(CHOLMOD_A, factor, load, common);
    double worst = 0;
    for (size_t row = 0; row < matrix->nrow; row++) {
        double miss = fabs(((double *)solution->x)[row] - 1);
        worst = miss > worst || isnan(miss) ? miss : worst;
    }
    cholmod_free_dense(&ones, common);
    cholmod_free_dense(&load, common);
    cholmod_free_dense(&solution, common);
    return worst;
}

static int measure(const char *ordering, cholmod_sparse *matrix, int repeats, cholmod_common *common)
{
    cholmod_factor *factor = cholmod_analyze(matrix, common);
    double least = INFINITY;
    for (int run = 0; run < repeats; run++) {
        double start = seconds();
        if (!factor || !cholmod_factorize(matrix, factor, common) || common->status != CHOLMOD_OK) {
            fprintf(stderr, "CHOLMOD failed with status %d.\n", common->status);
            return 1;
        }
        double time = seconds() - start;
        least = time < least ? time : least;
    }
    printf("ordering=%s entries=%.0f seconds=%.4f error=%.1e\n", ordering, common->lnz, least,
           error(matrix, factor, common));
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
    failed |= measure("METIS", matrix, atoi(argv[2]), &common);
    cholmod_free_sparse(&matrix, &common);
    cholmod_finish(&common);
    return failed;
}
