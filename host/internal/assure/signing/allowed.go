package signing

import (
	"maps"
	"os"
	"slices"
	"strings"
	"time"

	"golang.org/x/crypto/ssh"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/file/textfile"
)

// AllowedSigners says who may sign with which key. Its file is described under ALLOWED SIGNERS in ssh-keygen's manual.
type AllowedSigners struct {
	grants []grant
	// Faults has an error for each line that cannot be read. As in ssh-keygen, such a line allows nothing.
	Faults []error
}

// ReadAllowedSigners reads a file. It refuses one that has lines, of which none can be read.
func ReadAllowedSigners(path string) (*AllowedSigners, error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, lang.Errorf("the allowed-signers file cannot be read: %w", err)
	}
	allowed := &AllowedSigners{}
	for i, line := range strings.Split(string(textfile.Plain(text)), "\n") {
		line = strings.Trim(line, blanks)
		if line == "" || line[0] == '#' {
			continue
		}
		g, err := parseGrant(line)
		if err != nil {
			allowed.Faults = append(allowed.Faults, lang.Errorf(
				"%s:%d: %w: write a name, in quotes if it has spaces, then any options, then the line of its .pub file", path, i+1, err))
			continue
		}
		allowed.grants = append(allowed.grants, g)
	}
	if len(allowed.grants) == 0 && len(allowed.Faults) > 0 {
		return nil, allowed.Faults[0]
	}
	return allowed, nil
}

// Allows reports whether a key may sign under a name, in a namespace, at a time.
func (a *AllowedSigners) Allows(name string, key ssh.PublicKey, namespace string, when time.Time) bool {
	return slices.ContainsFunc(a.grants, func(g grant) bool {
		return g.applies(namespace, when) && g.allows(name, key, when)
	})
}

// Names returns those under which a key may sign, in a namespace, at a time. Some may be patterns, such as *@example.com.
func (a *AllowedSigners) Names(key ssh.PublicKey, namespace string, when time.Time) (names []string) {
	for _, g := range a.grants {
		candidates := strings.Split(g.principals, ",")
		if certificate, ok := key.(*ssh.Certificate); ok && g.isAuthority {
			candidates = certificate.ValidPrincipals
		}
		for _, name := range candidates {
			isNew := name != "" && name[0] != '!' && !slices.Contains(names, name)
			if isNew && g.applies(namespace, when) && g.allows(name, key, when) {
				names = append(names, name)
			}
		}
	}
	return names
}

// grant is one line of the file.
type grant struct {
	// principals and namespaces are lists of patterns.
	principals, namespaces string
	key                    ssh.PublicKey
	// isAuthority means that the key signs certificates, and the keys in those may sign.
	isAuthority bool
	// after and before are zero where there is no limit.
	after, before time.Time
}

func (g grant) applies(namespace string, when time.Time) bool {
	when = when.Truncate(time.Second)
	tooEarly := !g.after.IsZero() && when.Before(g.after)
	tooLate := !g.before.IsZero() && when.After(g.before)
	return !tooEarly && !tooLate && matchesList(g.namespaces, namespace)
}

func (g grant) allows(name string, key ssh.PublicKey, when time.Time) bool {
	if !matchesList(g.principals, name) {
		return false
	}
	if !g.isAuthority {
		return sameKey(g.key, key)
	}
	certificate, ok := key.(*ssh.Certificate)
	return ok && sameKey(g.key, certificate.SignatureKey) && certifies(certificate, name, when)
}

// certifies reports whether a certificate is sound, and is a user's of that name at that time.
func certifies(certificate *ssh.Certificate, name string, when time.Time) bool {
	checker := ssh.CertChecker{
		Clock: func() time.Time { return when },
		// These restrict a login, and ssh-keygen ignores them in a signature.
		SupportedCriticalOptions: slices.Collect(maps.Keys(certificate.CriticalOptions)),
	}
	return certificate.CertType == ssh.UserCert && checker.CheckCert(name, certificate) == nil
}
