package review

import (
	"bytes"
	"fmt"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"time"

	"golang.org/x/crypto/ssh"

	"github.com/kugi/kugi/host/internal/file/textfile"
)

// SignersName is the allowed-signers file that is read from a rules folder, if it has one.
const SignersName = "allowed_signers"

// signer is one line of an allowed-signers file, in the format of ssh-keygen.
type signer struct {
	principals    string
	key           ssh.PublicKey
	after, before time.Time
	otherUse      bool
}

var principalsField = regexp.MustCompile(`^(?:"([^"]*)"|(\S+))\s+(.*)$`)

func readSigners(file string) ([]signer, error) {
	text, err := os.ReadFile(file)
	if err != nil {
		return nil, fmt.Errorf("the allowed-signers file cannot be read: %w", err)
	}
	signers := []signer{}
	for i, line := range strings.Split(string(textfile.Plain(text)), "\n") {
		if line = strings.TrimSpace(line); line == "" || line[0] == '#' {
			continue
		}
		s, err := parseSigner(line)
		if err != nil {
			return nil, fmt.Errorf("%s:%d: %w: write a name, in quotes if it has spaces, and then the line of its .pub file", file, i+1, err)
		}
		signers = append(signers, s)
	}
	return signers, nil
}

func parseSigner(line string) (s signer, err error) {
	match := principalsField.FindStringSubmatch(line)
	if match == nil {
		return s, fmt.Errorf("%.40q has no key", line)
	}
	var options []string
	if s.key, _, options, _, err = ssh.ParseAuthorizedKey([]byte(match[3])); err != nil {
		return s, err
	}
	s.principals = match[1] + match[2]
	for _, option := range options {
		name, value, _ := strings.Cut(option, "=")
		switch value = strings.Trim(value, `"`); strings.ToLower(name) {
		case "namespaces":
			s.otherUse = !matches(value, namespace)
		case "valid-after":
			s.after, err = parseTime(value)
		case "valid-before":
			s.before, err = parseTime(value)
		default:
			err = fmt.Errorf("the option %q is not supported", name)
		}
		if err != nil {
			return s, err
		}
	}
	return s, nil
}

// parseTime reads YYYYMMDD[HHMM[SS]][Z].
func parseTime(text string) (time.Time, error) {
	const layout = "20060102150405"
	zone := time.Local
	digits, isUTC := strings.CutSuffix(text, "Z")
	if isUTC {
		zone = time.UTC
	}
	return time.ParseInLocation(layout[:min(max(len(digits), 8), len(layout))], digits, zone)
}

// matches applies a list of patterns, in which ! excludes.
func matches(patterns, name string) (found bool) {
	for pattern := range strings.SplitSeq(patterns, ",") {
		pattern, excludes := strings.CutPrefix(pattern, "!")
		if ok, _ := path.Match(pattern, name); ok || pattern == name { // A malformed pattern matches only itself.
			if excludes {
				return false
			}
			found = true
		}
	}
	return found
}

func allowed(signers []signer, r Record, key ssh.PublicKey) bool {
	return slices.ContainsFunc(signers, func(s signer) bool {
		return !s.otherUse && matches(s.principals, r.By) && bytes.Equal(s.key.Marshal(), key.Marshal()) &&
			!r.When.Before(s.after) && (s.before.IsZero() || !r.When.After(s.before))
	})
}
