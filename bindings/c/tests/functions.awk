# Turns etale.h into the tables that calls.h describes, so that the tests meet every function.

BEGIN {
    print "#include \"calls.h\"\n"
    number["etale_numbers"] = "NUMBERS"; number["char"] = "TEXT"; number["etale_options"] = "OPTIONS"
    next_type = 3
    types = "[NUMBERS] = {\"etale_numbers\", etale_free},\n[TEXT] = {\"char\", etale_free},\n"
}

/^typedef struct etale_[a-z_]* etale_[a-z_]*;$/ {
    if (!($3 in number)) number[$3] = next_type++
    handles[++handle_count] = $3
}

/^ \* Errors:/ { errors = ""; in_errors = 1 }
/^ \*\/$/ { in_errors = 0 }
in_errors {
    for (i = 1; i <= NF; i++) if (match($i, /ETALE_[A-Z_]+/)) errors = errors " | 1u << " substr($i, RSTART, RLENGTH)
}

function kind(type, name) {
    if (name ~ /^out/) return type ~ /\*\*\*/ ? "OUT_OBJECTS" : type ~ /\*\*/ ? "OUT_OBJECT" : "OUT_PLAIN"
    if (type ~ /\*const \*/) return "OBJECTS"
    if (type == "const uint64_t *") return "CLASS_NUMBER"
    if (type == "const etale_options *") return "SETTINGS"
    if (type == "const void *") return "ANY_HANDLE"
    if (type == "void *") return "DATA"
    if (type ~ /\*/) return "OBJECT"
    if (type ~ /^etale_progress/) return "CALLBACK"
    if (type ~ /^double/) return "REAL"
    return name == "words" ? "WORDS" : name == "len" ? "LENGTH" : "INTEGER"
}

/^etale_status etale_/ {
    split($0, halves, /[()]/)
    name = substr(halves[1], length("etale_status ") + 1)
    count = split(halves[2], parameters, ", ")
    arguments = described = ""
    for (i = 1; i <= count; i++) {
        match(parameters[i], /[a-z_]+$/)
        type = base = substr(parameters[i], 1, RSTART - 1)
        k = kind(type, substr(parameters[i], RSTART))
        gsub(/const|[* ]/, "", base)
        member = type ~ /\*/ ? "pointer" : k == "CALLBACK" ? "callback" : k == "REAL" ? "real" : "word"
        arguments = arguments (i > 1 ? ", " : "") "a[" i - 1 "]." member
        described = described "{" k ", " (base in number ? number[base] : 0) ", " (parameters[i] ~ /_or_null$/) "}, "
    }
    print "static etale_status call_" name "(const argument *a) { return " name "(" arguments "); }"
    functions = functions "{\"" name "\", call_" name ", 0" errors ", " count ", {" described "}},\n"
}

END {
    for (i = 1; i <= handle_count; i++) {
        print "static void free_" handles[i] "(void *handle) { " handles[i] "_free(handle); }"
        types = types "[" number[handles[i]] "] = {\"" handles[i] "\", free_" handles[i] "},\n"
    }
    print "\nconst type types[] = {\n" types "};\nconst size_t type_count = COUNT(types);"
    print "\nconst function functions[] = {\n" functions "};\nconst size_t function_count = COUNT(functions);"
}
