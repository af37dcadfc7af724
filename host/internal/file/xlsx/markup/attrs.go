package markup

import "iter"

// Attrs is the attributes of a tag as they are written, with the space before each.
type Attrs string

// Cut returns the first attribute, with its value still escaped, and the others. The name is empty at the end.
func (a Attrs) Cut() (name, value string, rest Attrs) {
	i := 0
	for i < len(a) && a[i] <= ' ' {
		i++
	}
	start := i
	for i < len(a) && a[i] != '=' && a[i] > ' ' {
		i++
	}
	name = string(a[start:i])
	for i < len(a) && a[i] != '"' && a[i] != '\'' {
		i++
	}
	for end := i + 1; end < len(a); end++ {
		if a[end] == a[i] {
			return name, string(a[i+1 : end]), a[end+1:]
		}
	}
	return "", "", ""
}

// All yields each attribute's name, with any prefix, and its value.
func (a Attrs) All() iter.Seq2[string, string] {
	return func(yield func(string, string) bool) {
		for name, value, rest := a.Cut(); name != ""; name, value, rest = rest.Cut() {
			if !yield(name, Unescape(value)) {
				return
			}
		}
	}
}

// Get returns the value of an attribute, or "".
func (a Attrs) Get(name string) string {
	for found, value, rest := a.Cut(); found != ""; found, value, rest = rest.Cut() {
		if found == name {
			return Unescape(value)
		}
	}
	return ""
}

// Flag returns the value of a boolean attribute that is false by default.
func (a Attrs) Flag(name string) bool {
	value := a.Get(name)
	return value == "1" || value == "true"
}

// With gives an attribute a value, in its place if it has one.
func (a Attrs) With(name, value string) Attrs {
	before, after := a.around(name)
	return before + Attrs(" "+name+`="`+Escape(value)+`"`) + after
}

// Without removes an attribute.
func (a Attrs) Without(name string) Attrs {
	before, after := a.around(name)
	return before + after
}

func (a Attrs) around(name string) (before, after Attrs) {
	for rest := a; rest != ""; {
		found, _, next := rest.Cut()
		if found == name {
			return a[:len(a)-len(rest)], next
		}
		rest = next
	}
	return a, ""
}
