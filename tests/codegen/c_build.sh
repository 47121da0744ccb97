#!/bin/sh
# Usage: c_build.sh FOLDER. Builds the driver over the generated sets in the folder, with each
# compiler that is installed, and has every build answer the file `questions`. Succeeds if there
# was no warning and the builds agree; their answers are then in the file `answers`.
set -eu
cp "$(dirname "$0")/c_driver.c.in" "$1/driver.c"
cd "$1"

warnings="-Wall -Wextra -Wpedantic -Wconversion -Wsign-conversion -Wshadow -Wundef -Werror"
sanitizers="-fsanitize=address,undefined -fno-sanitize-recover=all"

# A second unit that includes every header. It uses little, and that on a very short array.
cat >again.c <<'END'
#include "sets.h"
int match_short(size_t length) {
    return s3_match("12", length) + s6_match("1", length);
}
END
for source in source*.c; do
    echo "#include \"$source\""
done >all.c

# build NAME COMPILER FLAGS C_COMPILER: the .c files are compiled as C even for a C++ driver.
build() {
    command -v "$4" >/dev/null && command -v "${2%% *}" >/dev/null || return 0
    $2 $warnings $3 -ffreestanding -fsyntax-only source*.c
    $4 -std=c99 $warnings $3 -ffreestanding -c all.c -o "$1.o"
    $2 $warnings $3 driver.c again.c -x none "$1.o" -o "$1"
    "./$1" <questions >"$1.answers"
}

build gcc "gcc -std=c99" -O2 gcc &
first=$!
(
    build clang "clang -std=c99" -O0 clang
    build cxx "g++ -std=c++11 -x c++" "-O0 $sanitizers" gcc
) &
second=$!
status=0
wait $first || status=1
wait $second || status=1
[ $status = 0 ]

for file in *.answers; do
    [ -f answers ] || cp "$file" answers
    cmp "$file" answers
done
