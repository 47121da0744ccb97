/* The pattern of run.py for re2c, in its fastest form: the text ends with a zero byte, so there is
 * no bounds check. */
static int scanner_match(const char *text, size_t length) {
    const unsigned char *YYCURSOR = (const unsigned char *)text, *YYMARKER;
    (void)length;
    /*!re2c
        re2c:define:YYCTYPE = "unsigned char";
        re2c:yyfill:enable = 0;

        [0-9]* "77" [0-9]* "3" [\x00] { return 1; }
        [0-9]+ [\x00]                 { return 0; }
        *                             { return -1; }
    */
}
