package signing

import (
	"encoding/base64"
	"regexp"
	"strings"
	"time"

	"golang.org/x/crypto/ssh"

	"github.com/kugi/kugi/host/internal/base/lang"
)

const (
	blanks = " \t\r"
	// quoted is an option's value, in which \" is a quote.
	quoted = `"(?:\\"|[^"])*"`
)

var (
	// principalsField ends at a blank, or at the end of a part in quotes.
	principalsField = regexp.MustCompile(`^([^ \t"]*)(?:"([^"]*)"|[ \t])[ \t]*(.*)$`)
	optionsField    = regexp.MustCompile(`^((?:` + quoted + `|[^ \t"])+)[ \t]+(.*)$`)
	firstOption     = regexp.MustCompile(`(?i)^(?:(cert-authority)|(namespaces|valid-after|valid-before)=(` + quoted + `))(?:,(.+))?$`)
)

// parseGrant reads a line: principals, any options, and a key.
func parseGrant(line string) (grant, error) {
	noKey := lang.Errorf("%.40q has no key", line)
	fields := principalsField.FindStringSubmatch(line)
	if fields == nil {
		return grant{}, noKey
	}
	g := grant{principals: fields[1] + fields[2], namespaces: "*", key: parseKey(fields[3])}
	if g.key != nil {
		return g, nil
	}
	fields = optionsField.FindStringSubmatch(fields[3])
	if fields == nil {
		return grant{}, noKey
	}
	g.key = parseKey(fields[2])
	if g.key == nil {
		return grant{}, noKey
	}
	err := g.readOptions(fields[1])
	return g, err
}

// parseKey reads a type and a key in base64, and ignores a comment after them. It returns nil for anything else.
func parseKey(text string) ssh.PublicKey {
	words := strings.Fields(text)
	if len(words) < 2 {
		return nil
	}
	blob, err := base64.StdEncoding.DecodeString(words[1])
	if err != nil {
		return nil
	}
	key, err := ssh.ParsePublicKey(blob)
	if err != nil || key.Type() != words[0] {
		return nil
	}
	return key
}

func (g *grant) readOptions(text string) error {
	seen := map[string]bool{}
	for text != "" {
		match := firstOption.FindStringSubmatch(text)
		if match == nil {
			return lang.Errorf(`the option %.40q is not cert-authority, namespaces="...", valid-after="..." or valid-before="..."`, text)
		}
		name := strings.ToLower(match[1] + match[2])
		if seen[name] && name != "cert-authority" {
			return lang.Errorf("the option %s is given twice", name)
		}
		seen[name] = true
		if err := g.setOption(name, unquote(match[3])); err != nil {
			return err
		}
		text = match[4]
	}
	if !g.before.IsZero() && !g.before.After(g.after) {
		return lang.Errorf("valid-before is not later than valid-after")
	}
	return nil
}

func unquote(value string) string {
	inner := strings.TrimSuffix(strings.TrimPrefix(value, `"`), `"`)
	return strings.ReplaceAll(inner, `\"`, `"`)
}

func (g *grant) setOption(name, value string) (err error) {
	switch name {
	case "cert-authority":
		g.isAuthority = true
	case "namespaces":
		g.namespaces = value
	case "valid-after":
		g.after, err = parseTime(value)
	case "valid-before":
		g.before, err = parseTime(value)
	}
	return err
}

var timeForm = regexp.MustCompile(`(?i)^(\d{8}|\d{12}|\d{14})(Z|UTC)?$`)

// parseTime reads YYYYMMDD[HHMM[SS]], which is local time unless Z or UTC follows.
func parseTime(text string) (time.Time, error) {
	const layout = "20060102150405"
	notATime := lang.Errorf("%.40q is not a time such as 20260401 or 202604010900Z", text)
	match := timeForm.FindStringSubmatch(text)
	if match == nil {
		return time.Time{}, notATime
	}
	zone := time.Local
	if match[2] != "" {
		zone = time.UTC
	}
	when, err := time.ParseInLocation(layout[:len(match[1])], match[1], zone)
	if err != nil || when.Unix() <= 0 {
		return time.Time{}, notATime
	}
	return when, nil
}

// matchesList applies patterns with commas between them. One that starts with ! excludes what it matches.
func matchesList(patterns, name string) (found bool) {
	for pattern := range strings.SplitSeq(patterns, ",") {
		pattern, excludes := strings.CutPrefix(pattern, "!")
		if !matches(pattern, name) {
			continue
		}
		if excludes {
			return false
		}
		found = true
	}
	return found
}

// matches applies one of OpenSSH's patterns: * is any text, ? is one byte, and nothing else is special.
func matches(pattern, name string) bool {
	// matched[i] says whether the pattern so far matches name[:i].
	matched := make([]bool, len(name)+1)
	matched[0] = true
	for _, c := range []byte(pattern) {
		next := make([]bool, len(name)+1)
		next[0] = c == '*' && matched[0]
		for i := 1; i <= len(name); i++ {
			if c == '*' {
				next[i] = matched[i] || next[i-1]
			} else {
				next[i] = matched[i-1] && (c == '?' || c == name[i-1])
			}
		}
		matched = next
	}
	return matched[len(name)]
}
