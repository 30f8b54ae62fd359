/* Bad arguments, limits, and results that do not fit: each gives a status and a message, and leaks nothing. */

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "wtate.h"

static int failures = 0;

static void check(int holds, const char *claim, int line) {
    if (!holds) {
        fprintf(stderr, "boundary.c:%d: %s (last error: %s)\n", line, claim, wtate_last_error());
        failures++;
    }
}

#define CHECK(claim) check(claim, #claim, __LINE__)
#define OK(call) CHECK((call) == WTATE_STATUS_OK)
#define FAILS(call, status, words) CHECK((call) == WTATE_STATUS_##status && strstr(wtate_last_error(), words) != NULL)

static wtate_module *module_of(const char *source, const char *field) {
    wtate_module *module = NULL;
    OK(wtate_module_read(source, field, NULL, &module));
    return module;
}

static void bad_source_names_its_place_and_writes_no_result(void) {
    wtate_module *module = NULL;
    FAILS(wtate_module_read("S = QQ[x, y]\nideal(x^2 + y)", NULL, NULL, &module), INPUT, ":2:");
    FAILS(wtate_module_read("QQ[x]", "32001", NULL, &module), INPUT, "not prime");
    FAILS(wtate_module_read("QQ[x]", "\xff", NULL, &module), INPUT, "UTF-8");
    CHECK(module == NULL);
}

static void null_pointers_are_errors(void) {
    wtate_module *module;
    wtate_table *table;
    wtate_betti *betti;
    wtate_betti_entry entry;
    uint64_t value;
    int64_t regularity;
    size_t size;
    char *text;
    FAILS(wtate_module_read(NULL, NULL, NULL, &module), INPUT, "`source` is null");
    FAILS(wtate_module_read("QQ[x]", NULL, NULL, NULL), INPUT, "result is null");
    FAILS(wtate_context_new(NULL), INPUT, "null");
    FAILS(wtate_context_set_timeout(NULL, 1), INPUT, "null");
    FAILS(wtate_context_set_max_memory(NULL, 1), INPUT, "null");
    FAILS(wtate_context_set_threads(NULL, 1), INPUT, "null");
    FAILS(wtate_table_compute(NULL, 0, 0, WTATE_STACK, NULL, &table), INPUT, "null");
    FAILS(wtate_table_rows(NULL, &size), INPUT, "null");
    FAILS(wtate_table_get(NULL, 0, 0, &value), INPUT, "null");
    FAILS(wtate_table_render(NULL, "text", &text), INPUT, "null");
    FAILS(wtate_betti_compute(NULL, NULL, &betti), INPUT, "null");
    FAILS(wtate_betti_count(NULL, &size), INPUT, "null");
    FAILS(wtate_betti_get(NULL, 0, &entry), INPUT, "null");
    FAILS(wtate_betti_regularity(NULL, &regularity), INPUT, "null");
    FAILS(wtate_betti_render(NULL, "text", &text), INPUT, "null");
    wtate_context_cancel(NULL);
    wtate_context_free(NULL);
    wtate_module_free(NULL);
    wtate_table_free(NULL);
    wtate_betti_free(NULL);
    wtate_string_free(NULL);
}

static void the_stacky_point_has_two_tables(void) {
    wtate_module *point = module_of("S = QQ[x, y, z, Degrees => {1, 1, 2}]; ideal(x, y)", "101");
    wtate_table *stack = NULL, *variety = NULL;
    uint64_t h = 9;
    size_t rows = 0;
    FAILS(wtate_table_compute(point, 0, 1, 2, NULL, &stack), INPUT, "neither");
    FAILS(wtate_table_compute(point, 1, 0, WTATE_STACK, NULL, &stack), INPUT, "empty");
    FAILS(wtate_table_compute(point, INT64_MIN, INT64_MAX, WTATE_STACK, NULL, &stack), LIMIT, "limit");
    OK(wtate_table_compute(point, 0, 1, WTATE_STACK, NULL, &stack));
    OK(wtate_table_compute(point, 0, 1, WTATE_VARIETY, NULL, &variety));
    wtate_module_free(point);
    CHECK(wtate_table_rows(stack, &rows) == WTATE_STATUS_OK && rows == 3);
    CHECK(wtate_table_get(stack, 0, 1, &h) == WTATE_STATUS_OK && h == 0);
    CHECK(wtate_table_get(variety, 0, 1, &h) == WTATE_STATUS_OK && h == 2);
    FAILS(wtate_table_get(stack, 3, 0, &h), INPUT, "no h^3");
    FAILS(wtate_table_get(stack, 0, INT64_MIN, &h), INPUT, "no h^0");
    wtate_table_free(stack);
    wtate_table_free(variety);
}

static void large_entries_are_refused_or_rendered_whole(void) {
    /* On the plane, h^0(O(j)) = (j + 1)(j + 2)/2. */
    const int64_t twist = 1000000000000;
    wtate_module *plane = module_of("QQ[x, y, z]", NULL);
    wtate_table *table = NULL;
    uint64_t h = 9;
    char *text = NULL;
    OK(wtate_table_compute(plane, twist, twist, WTATE_STACK, NULL, &table));
    FAILS(wtate_table_get(table, 0, twist, &h), LIMIT, "64 bits");
    CHECK(h == 9);
    FAILS(wtate_table_render(table, "pdf", &text), INPUT, "no format");
    FAILS(wtate_table_render(table, NULL, &text), INPUT, "null");
    CHECK(wtate_table_render(table, "json", &text) == WTATE_STATUS_OK && strstr(text, "500000000001500000000001"));
    wtate_string_free(text);
    wtate_table_free(table);
    wtate_module_free(plane);
}

static void the_zero_module_has_no_betti_numbers(void) {
    wtate_module *zero = module_of("S = QQ[x]; S^0", NULL);
    wtate_betti *betti = NULL;
    wtate_betti_entry entry;
    size_t count = 9;
    int64_t regularity;
    char *text = NULL;
    OK(wtate_betti_compute(zero, NULL, &betti));
    CHECK(wtate_betti_count(betti, &count) == WTATE_STATUS_OK && count == 0);
    FAILS(wtate_betti_get(betti, 0, &entry), INPUT, "no Betti number");
    FAILS(wtate_betti_regularity(betti, &regularity), INPUT, "zero module");
    CHECK(wtate_betti_render(betti, "json", &text) == WTATE_STATUS_OK && strstr(text, "\"regularity\": null"));
    wtate_string_free(text);
    wtate_betti_free(betti);
    wtate_module_free(zero);
}

static void ranks_are_exact(void) {
    const size_t zeros[] = {0, 0}, outside[] = {0, 1};
    /* The sum is -2^64, which wraps to 0 in 64 bits. */
    const int64_t values[] = {INT64_MIN, INT64_MIN};
    size_t rank = 9;
    CHECK(wtate_sparse_rank("QQ", 1, 1, 2, zeros, zeros, values, NULL, &rank) == WTATE_STATUS_OK && rank == 1);
    CHECK(wtate_sparse_rank("2", 1, 1, 2, zeros, zeros, values, NULL, &rank) == WTATE_STATUS_OK && rank == 0);
    CHECK(wtate_sparse_rank("QQ", 3, 0, 0, NULL, NULL, NULL, NULL, &rank) == WTATE_STATUS_OK && rank == 0);
    FAILS(wtate_sparse_rank("QQ", 1, 1, 2, zeros, outside, values, NULL, &rank), INPUT, "outside");
    FAILS(wtate_sparse_rank("QQ", 1, 1, 2, zeros, NULL, values, NULL, &rank), INPUT, "`column_of` is null");
    FAILS(wtate_sparse_rank("QQ", 1, 1, SIZE_MAX, zeros, zeros, values, NULL, &rank), INPUT, "cannot be an array");
    FAILS(wtate_sparse_rank("QQ", 1, SIZE_MAX, 0, NULL, NULL, NULL, NULL, &rank), LIMIT, "limit");
    FAILS(wtate_sparse_rank("6", 1, 1, 0, NULL, NULL, NULL, NULL, &rank), INPUT, "not prime");
    FAILS(wtate_sparse_rank(NULL, 1, 1, 0, NULL, NULL, NULL, NULL, &rank), INPUT, "`field` is null");
}

static void a_context_stops_a_call(void) {
    wtate_module *line = module_of("QQ[x, y]", NULL);
    wtate_context *context = NULL;
    wtate_betti *betti = NULL;
    OK(wtate_context_new(&context));
    FAILS(wtate_context_set_timeout(context, NAN), INPUT, "timeout");
    FAILS(wtate_context_set_timeout(context, -1), INPUT, "timeout");
    FAILS(wtate_context_set_threads(context, SIZE_MAX), LIMIT, "threads");
    OK(wtate_context_set_timeout(context, 0));
    FAILS(wtate_betti_compute(line, context, &betti), LIMIT, "time limit");
    OK(wtate_context_set_timeout(context, INFINITY));
#ifdef __linux__
    OK(wtate_context_set_max_memory(context, 1));
    FAILS(wtate_betti_compute(line, context, &betti), LIMIT, "memory limit");
    OK(wtate_context_set_max_memory(context, 0));
#endif
    OK(wtate_context_set_threads(context, 3));
    OK(wtate_betti_compute(line, context, &betti));
    wtate_betti_free(betti);
    wtate_context_cancel(context);
    FAILS(wtate_betti_compute(line, context, &betti), CANCELLED, "cancelled");
    wtate_context_free(context);
    wtate_module_free(line);
}

static void the_lines_in_space_have_four_moduli(void) {
    const char *source = "S = GF(9)[x, y, z, w]; L = sheaf(S^1/(x, y - a*z))";
    wtate_module *line = module_of(source, NULL), *other = module_of("QQ[x]", NULL), *twisted = NULL;
    uint64_t value = 0;
    OK(wtate_module_read_of(source, "L(1)", NULL, NULL, &twisted));
    OK(wtate_ext(line, line, 1, NULL, &value));
    CHECK(value == 4);
    OK(wtate_ext(line, twisted, 0, NULL, &value));
    CHECK(value == 2);
    FAILS(wtate_ext(line, other, 0, NULL, &value), INPUT, "differ");
    FAILS(wtate_ext(line, NULL, 0, NULL, &value), INPUT, "null");
    wtate_module_free(line);
    wtate_module_free(other);
    wtate_module_free(twisted);
}

static void a_box_follows_the_kuenneth_formula(void) {
    wtate_module *quadric = module_of("QQ[a, b, c, d, Degrees => {2:{1, 0}, 2:{0, 1}}]", NULL);
    const int64_t lowest[] = {-3, 0}, highest[] = {0, 2}, inside[] = {-3, 2}, outside[] = {1, 0};
    wtate_box *box = NULL, *none = NULL;
    uint64_t value = 0;
    size_t rows = 0;
    char *text = NULL;
    OK(wtate_box_compute(quadric, lowest, highest, 2, NULL, &box));
    OK(wtate_box_rows(box, &rows));
    OK(wtate_box_get(box, 1, inside, 2, &value));
    CHECK(rows == 3 && value == 2 * 3);
    OK(wtate_box_render(box, "json", &text));
    CHECK(strstr(text, "[[-3, 0], [0, 2]]") != NULL);
    FAILS(wtate_box_get(box, 0, outside, 2, &value), INPUT, "no h^0");
    FAILS(wtate_box_get(box, 1, inside, 1, &value), INPUT, "no h^1");
    FAILS(wtate_box_compute(quadric, lowest, highest, 1, NULL, &none), INPUT, "range");
    FAILS(wtate_box_compute(quadric, NULL, NULL, 0, NULL, &none), INPUT, "rank");
    FAILS(wtate_box_compute(quadric, NULL, highest, 2, NULL, &none), INPUT, "null");
    wtate_string_free(text);
    wtate_box_free(box);
    wtate_module_free(quadric);
}

static void twisted_sectors_complete_a_k3_surface(void) {
    /* It has three points of type A_1. */
    wtate_module *k3 = module_of("S = ZZ/101[x, y, z, w, Degrees => {1, 1, 2, 2}]; ideal(x^6 + y^6 + z^3 + w^3)", NULL);
    wtate_hodge *plain = NULL, *orbifold = NULL;
    uint64_t before = 0, after = 0;
    size_t dimension = 0;
    char *text = NULL;
    OK(wtate_hodge_compute(k3, NULL, &plain));
    OK(wtate_hodge_compute_orbifold(k3, NULL, &orbifold));
    OK(wtate_hodge_dimension(orbifold, &dimension));
    OK(wtate_hodge_get(plain, 1, 1, &before));
    OK(wtate_hodge_get(orbifold, 1, 1, &after));
    CHECK(dimension == 2 && before == 17 && after == 20);
    FAILS(wtate_hodge_get(plain, 3, 0, &after), INPUT, "dimension 2");
    OK(wtate_hodge_render(orbifold, "text", &text));
    CHECK(strstr(text, "20") != NULL);
    wtate_string_free(text);
    wtate_hodge_free(plain);
    wtate_hodge_free(orbifold);
    wtate_module_free(k3);
}

int main(void) {
    CHECK(strcmp(wtate_last_error(), "") == 0);
    CHECK(strchr(wtate_version(), '.') != NULL);
    bad_source_names_its_place_and_writes_no_result();
    null_pointers_are_errors();
    the_stacky_point_has_two_tables();
    large_entries_are_refused_or_rendered_whole();
    the_zero_module_has_no_betti_numbers();
    the_lines_in_space_have_four_moduli();
    a_box_follows_the_kuenneth_formula();
    twisted_sectors_complete_a_k3_surface();
    ranks_are_exact();
    a_context_stops_a_call();
    return failures != 0;
}
