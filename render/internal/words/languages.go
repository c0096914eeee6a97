package words

import "cmp"

var programmingLanguages = map[string]string{"cpp": "C++", "python": "Python", "java": "Java", "pascal": "Pascal", "go": "Go"}

// ProgrammingLanguage gives a starter's language its usual name, which needs no translation.
func ProgrammingLanguage(key string) string { return cmp.Or(programmingLanguages[key], key) }
