#include "problem/taillard.h"

#include <assert.h>
#include <string.h>

enum { MODULUS = 2147483647, MULTIPLIER = 16807, LONGEST_TIME = 99, PER_SIZE = 10 };

/* A size, and the published seeds of its ten instances. */
static const struct size_class {
    int jobs, machines;
    int32_t seeds[PER_SIZE];
} size_classes[TAILLARD_COUNT / PER_SIZE] = {
    {20,
     5,
     {873654221, 379008056, 1866992158, 216771124, 495070989, 402959317, 1369363414, 2021925980,
      573109518, 88325120}},
    {20,
     10,
     {587595453, 1401007982, 873136276, 268827376, 1634173168, 691823909, 73807235, 1273398721,
      2065119309, 1672900551}},
    {20,
     20,
     {479340445, 268827376, 1958948863, 918272953, 555010963, 2010851491, 1519833303, 1748670931,
      1923497586, 1829909967}},
    {50,
     5,
     {1328042058, 200382020, 496319842, 1203030903, 1730708564, 450926852, 1303135678, 1273398721,
      587288402, 248421594}},
    {50,
     10,
     {1958948863, 575633267, 655816003, 1977864101, 93805469, 1803345551, 49612559, 1899802599,
      2013025619, 578962478}},
    {50,
     20,
     {1539989115, 691823909, 655816003, 1315102446, 1949668355, 1923497586, 1805594913, 1861070898,
      715643788, 464843328}},
    {100,
     5,
     {896678084, 1179439976, 1122278347, 416756875, 267829958, 1835213917, 1328833962, 1418570761,
      161033112, 304212574}},
    {100,
     10,
     {1539989115, 655816003, 960914243, 1915696806, 2013025619, 1168140026, 1923497586, 167698528,
      1528387973, 993794175}},
    {100,
     20,
     {450926852, 1462772409, 1021685265, 83696007, 508154254, 1861070898, 26482542, 444956424,
      2115448041, 118254244}},
    {200,
     10,
     {471503978, 1215892992, 135346136, 1602504050, 160037322, 551454346, 519485142, 383947510,
      1968171878, 540872513}},
    {200,
     20,
     {2013025619, 475051709, 914834335, 810642687, 1019331795, 2056065863, 1342855162, 1325809384,
      1988803007, 765656702}},
    {500,
     20,
     {1368624604, 450181436, 1927888393, 1759567256, 606425239, 19268348, 1298201670, 2041736264,
      379756761, 28837162}},
};

/* Lehmer's generator. Taillard scales it in floating point; the modulus is prime, so the quotient
 * is never within rounding of a whole number and integers give the same time. */
static int32_t next_time(int32_t *seed) {
    *seed = (int32_t)((int64_t)*seed * MULTIPLIER % MODULUS);
    return 1 + (int32_t)((int64_t)*seed * LONGEST_TIME / MODULUS);
}

struct instance taillard_generate(int jobs, int machines, int32_t seed) {
    assert(seed >= 1 && seed <= TAILLARD_MAX_SEED);
    const struct instance instance = instance_create(jobs, machines);
    for (int machine = 0; machine < machines; machine++)
        for (int job = 0; job < jobs; job++)
            instance_job(&instance, job)[machine] = next_time(&seed);
    return instance;
}

int32_t taillard_next_seed(int jobs, int machines, int32_t seed) {
    for (int drawn = 0; drawn < jobs * machines; drawn++)
        (void)next_time(&seed);
    return seed;
}

int32_t taillard_seed(int number) {
    return size_classes[(number - 1) / PER_SIZE].seeds[(number - 1) % PER_SIZE];
}

struct instance taillard_instance(int number) {
    assert(number >= 1 && number <= TAILLARD_COUNT);
    const struct size_class *const size = &size_classes[(number - 1) / PER_SIZE];
    return taillard_generate(size->jobs, size->machines, taillard_seed(number));
}

int taillard_number(const char *name) {
    if (strncmp(name, "ta", 2) != 0 || strspn(name + 2, "0123456789") != 3 || name[5] != '\0')
        return 0;
    const int number = (name[2] - '0') * 100 + (name[3] - '0') * 10 + (name[4] - '0');
    return number <= TAILLARD_COUNT ? number : 0;
}

int taillard_number_of_seed(int jobs, int machines, int32_t seed) {
    for (int index = 0; index < TAILLARD_COUNT; index++) {
        const struct size_class *const size = &size_classes[index / PER_SIZE];
        if (size->jobs == jobs && size->machines == machines &&
            size->seeds[index % PER_SIZE] == seed)
            return index + 1;
    }
    return 0;
}
