package signing_test

import (
	"bytes"
	"crypto"
	"crypto/ecdsa"
	"crypto/ed25519"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/rsa"
	"encoding/pem"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"golang.org/x/crypto/ssh"

	"github.com/kugi/kugi/host/internal/assure/signing"
	"github.com/kugi/kugi/host/internal/assure/signing/signingtest"
	"github.com/kugi/kugi/host/internal/dev/testenv"
)

const namespace = "kugi-review"

var (
	message = []byte("a message")
	// signedAt is the time at which every signature is judged.
	signedAt = time.Date(2026, 4, 1, 12, 0, 0, 0, time.UTC)
)

// No test may reach the agent of whoever runs it.
func TestMain(m *testing.M) {
	if err := os.Unsetenv("SSH_AUTH_SOCK"); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func write(t *testing.T, path string, data []byte) string {
	if err := os.WriteFile(path, data, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func signWith(t *testing.T, path string) []byte {
	t.Helper()
	key, err := signing.OpenKey(path, nil)
	if err != nil {
		t.Fatal(err)
	}
	return must(key.Sign(namespace, message))
}

func keygenAccepts(t *testing.T, signers, name string, signature []byte) bool {
	file := write(t, filepath.Join(t.TempDir(), "signature"), pem.EncodeToMemory(&pem.Block{Type: "SSH SIGNATURE", Bytes: signature}))
	verify := exec.Command(testenv.Tool(t, "ssh-keygen"), "-Y", "verify", "-f", signers, "-I", name, "-n", namespace, "-s", file,
		"-O", "verify-time="+signedAt.Format("20060102150405Z"))
	verify.Stdin = bytes.NewReader(message)
	return verify.Run() == nil
}

// certify writes a certificate of a key beside it, for "ann" and valid for an hour either side of signedAt.
func certify(t *testing.T, key, authority signingtest.Key, change func(*ssh.Certificate), forge bool) string {
	certificate := &ssh.Certificate{
		Key: key.Signer.PublicKey(), CertType: ssh.UserCert, ValidPrincipals: []string{"ann"},
		ValidAfter: uint64(signedAt.Add(-time.Hour).Unix()), ValidBefore: uint64(signedAt.Add(time.Hour).Unix()),
	}
	change(certificate)
	if err := certificate.SignCert(rand.Reader, authority.Signer); err != nil {
		t.Fatal(err)
	}
	if forge {
		certificate.Serial++
	}
	return write(t, key.Path+"-cert.pub", ssh.MarshalAuthorizedKey(certificate))
}

func TestAllowedSignersAgreeWithSSHKeygen(t *testing.T) {
	key, other, authority := signingtest.NewKey(t), signingtest.NewKey(t), signingtest.NewKey(t)
	signatures := map[string][]byte{"": signWith(t, key.Path)}
	for name, change := range map[string]func(*ssh.Certificate){
		"certified": func(*ssh.Certificate) {},
		"forged":    func(*ssh.Certificate) {},
		"expired":   func(c *ssh.Certificate) { c.ValidBefore = uint64(signedAt.Unix()) },
		"early":     func(c *ssh.Certificate) { c.ValidAfter = uint64(signedAt.Unix()) + 1 },
		"forever":   func(c *ssh.Certificate) { c.ValidAfter, c.ValidBefore = 0, ssh.CertTimeInfinity },
		"host":      func(c *ssh.Certificate) { c.CertType = ssh.HostCert },
		"starred":   func(c *ssh.Certificate) { c.ValidPrincipals = []string{"a*"} },
		"command":   func(c *ssh.Certificate) { c.CriticalOptions = map[string]string{"force-command": "true"} },
	} {
		signatures[name] = signWith(t, certify(t, key, authority, change, name == "forged"))
	}
	spell := strings.NewReplacer("KEY", key.Line, "OTHER", other.Line, "AUTHORITY", authority.Line, "BLOB", strings.Fields(key.Line)[1])
	for _, c := range []struct {
		file, name, signature string
		allowed               bool
	}{
		{"ann KEY", "ann", "", true},
		{"ann KEY", "bob", "", false},
		{"ann KEY", "Ann", "", false},
		{"ann OTHER", "ann", "", false},
		{"ann OTHER\nbob KEY", "ann", "", false},
		{"# staff\n\n \tann\t KEY a comment\r\n", "ann", "", true},
		{"#ann KEY", "ann", "", false},
		{"bob,ann KEY", "ann", "", true},
		{`"ann lee" KEY`, "ann lee", "", true},
		{`"ann lee,bob" KEY`, "bob", "", true},
		{`bob,"ann lee" KEY`, "ann lee", "", true},
		{`"ann lee",bob KEY`, "bob", "", false},
		{`"ann KEY`, "ann", "", false},
		{"ann lee KEY", "ann", "", false},
		{"審査者 KEY", "審査者", "", true},
		{"*@firm KEY", "design/ann@firm", "", true},
		{"*@firm KEY", "ann@firm.org", "", false},
		{"a?n KEY", "ann", "", true},
		{"審?者 KEY", "審査者", "", false},
		{"[ab]nn KEY", "ann", "", false},
		{"[ab]* KEY", "[ab]nn", "", true},
		{`firm\* KEY`, `firm\ann`, "", true},
		{"*,!ann KEY", "ann", "", false},
		{"!bob KEY", "ann", "", false},
		{"!ann KEY\nann KEY", "ann", "", true},
		{"ann ssh-rsa BLOB", "ann", "", false},
		{`ann namespaces="git" KEY`, "ann", "", false},
		{`ann namespaces="git,kugi-*" KEY`, "ann", "", true},
		{`ann namespaces="*,!kugi-review" KEY`, "ann", "", false},
		{`ann namespaces="" KEY`, "ann", "", false},
		{`ann namespaces="a b,\"c,kugi-review" KEY`, "ann", "", true},
		{`ann NAMESPACES="kugi-review" KEY`, "ann", "", true},
		{`ann namespaces=kugi-review KEY`, "ann", "", false},
		{`ann namespaces="git",namespaces="kugi-review" KEY`, "ann", "", false},
		{`ann namespaces="kugi-review", KEY`, "ann", "", false},
		{"ann namespaces=\"git\" KEY\nann KEY", "ann", "", true},
		{`ann valid-after="20200101" KEY`, "ann", "", true},
		{`ann valid-after="20200101UTC" KEY`, "ann", "", true},
		{`ann valid-after="202604011200z" KEY`, "ann", "", true},
		{`ann valid-after="20260401120001Z" KEY`, "ann", "", false},
		{`ann valid-before="20260401120000Z" KEY`, "ann", "", true},
		{`ann valid-before="20260401115959Z" KEY`, "ann", "", false},
		{`ann valid-before="20260401Z" KEY`, "ann", "", false},
		{`ann valid-after="20200101",valid-before="20300101" KEY`, "ann", "", true},
		{`ann valid-after="202604011200Z",valid-before="202604011200Z" KEY`, "ann", "", false},
		{`ann valid-after="2020010109" KEY`, "ann", "", false},
		{`ann valid-after="2020-01-01" KEY`, "ann", "", false},
		{`ann valid-after="19700101Z" KEY`, "ann", "", false},
		{"ann valid-before=\"20200101\" KEY\nann valid-after=\"20250101\" KEY", "ann", "", true},
		{"ann no-touch-required KEY", "ann", "", false},
		{"bob unheard-of OTHER\nann KEY", "ann", "", true},
		{"bob\nann KEY", "ann", "", true},
		{"ann unheard-of KEY\nann KEY", "ann", "", true},
		{"ann KEY\nann ssh-ed25519 AAAA", "ann", "", true},
		{"* cert-authority AUTHORITY\nann KEY", "ann", "", true},
		{"ann cert-authority KEY", "ann", "", false},
		{"* cert-authority AUTHORITY", "ann", "certified", true},
		{"* cert-authority AUTHORITY", "bob", "certified", false},
		{"bob cert-authority AUTHORITY", "ann", "certified", false},
		{"* cert-authority OTHER", "ann", "certified", false},
		{"* AUTHORITY", "ann", "certified", false},
		{"ann KEY", "ann", "certified", false},
		{`* Cert-Authority,namespaces="kugi-review" AUTHORITY`, "ann", "certified", true},
		{`* cert-authority,valid-before="20200101" AUTHORITY`, "ann", "certified", false},
		{"* cert-authority AUTHORITY", "ann", "forged", false},
		{"* cert-authority AUTHORITY", "ann", "expired", false},
		{"* cert-authority AUTHORITY", "ann", "early", false},
		{"* cert-authority AUTHORITY", "ann", "forever", true},
		{"* cert-authority AUTHORITY", "ann", "host", false},
		{"* cert-authority AUTHORITY", "ann", "starred", false},
		{"* cert-authority AUTHORITY", "ann", "command", true},
	} {
		file, signature := write(t, filepath.Join(t.TempDir(), "signers"), []byte(spell.Replace(c.file)+"\n")), signatures[c.signature]
		signers, err := signing.ReadAllowedSigners(file)
		got := err == nil && signers.Allows(c.name, signing.Verify(namespace, message, signature), namespace, signedAt)
		if got != c.allowed {
			t.Errorf("%+v: kugi says %v (%v)", c, got, err)
		}
		t.Run("ssh-keygen", func(t *testing.T) {
			if keygenAccepts(t, file, c.name, signature) != c.allowed {
				t.Errorf("%+v: ssh-keygen says otherwise", c)
			}
		})
	}
}

func TestNamesOfAKey(t *testing.T) {
	key, authority := signingtest.NewKey(t), signingtest.NewKey(t)
	text := "ann,*@firm,!bob@firm " + key.Line + "\nold valid-before=\"20200101\" " + key.Line + "\n* cert-authority " + authority.Line + "\nbroken\n"
	signers := must(signing.ReadAllowedSigners(write(t, filepath.Join(t.TempDir(), "signers"), []byte(text))))
	certificate := certify(t, key, authority, func(c *ssh.Certificate) { c.ValidPrincipals = []string{"lee"} }, false)
	for path, want := range map[string][]string{key.Path: {"ann", "*@firm"}, certificate: {"lee"}, authority.Path: nil} {
		if got := signers.Names(signing.Verify(namespace, message, signWith(t, path)), namespace, signedAt); !slices.Equal(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	if len(signers.Faults) != 1 || !strings.Contains(signers.Faults[0].Error(), "signers:4:") {
		t.Errorf("the faults are %v", signers.Faults)
	}
}

func TestASignatureIsOfOneMessageInOneNamespace(t *testing.T) {
	signature := signWith(t, signingtest.NewKey(t).Path)
	if signing.Verify("kugi-fill", message, signature) != nil || signing.Verify(namespace, []byte("another"), signature) != nil {
		t.Error("it verifies as another")
	}
	for cut := range signature {
		if signing.Verify(namespace, message, signature[:cut]) != nil {
			t.Errorf("its first %d bytes verify", cut)
		}
	}
}

func TestSignaturesOfSSHKeygenVerify(t *testing.T) {
	key := signingtest.NewKey(t)
	for _, hash := range []string{"sha256", "sha512"} {
		sign := exec.Command(testenv.Tool(t, "ssh-keygen"), "-Y", "sign", "-f", key.Path, "-n", namespace, "-O", "hashalg="+hash)
		sign.Stdin = bytes.NewReader(message)
		block, _ := pem.Decode(must(sign.Output()))
		if signing.Verify(namespace, message, block.Bytes) == nil {
			t.Errorf("one with %s does not verify", hash)
		}
	}
}

func TestEveryKindOfKeySignsFromAFileAndThroughAnAgent(t *testing.T) {
	_, edwards, _ := ed25519.GenerateKey(nil)
	authority := signingtest.NewKey(t)
	for kind, private := range map[string]crypto.Signer{
		"ed25519": edwards, "ecdsa": must(ecdsa.GenerateKey(elliptic.P256(), rand.Reader)), "rsa": must(rsa.GenerateKey(rand.Reader, 2048)),
	} {
		t.Run(kind, func(t *testing.T) {
			open, locked := signingtest.Save(t, private, ""), signingtest.Save(t, private, "secret")
			keep := func(*ssh.Certificate) {}
			signatures := map[string][]byte{
				"private key": signWith(t, open.Path), "public key": signWith(t, open.Path+".pub"),
				"certificate": signWith(t, certify(t, open, authority, keep, false)),
			}
			signingtest.StartAgent(t, signingtest.NewKey(t), locked)
			signatures["agent, locked key"] = signWith(t, locked.Path)
			signatures["agent, public key alone"] = signWith(t, write(t, filepath.Join(t.TempDir(), "alone.pub"), []byte(locked.Line)))
			signatures["agent, certificate"] = signWith(t, certify(t, locked, authority, keep, false))
			signers := write(t, filepath.Join(t.TempDir(), "signers"), []byte("ann "+open.Line+"\nann cert-authority "+authority.Line+"\n"))
			for way, signature := range signatures {
				if !must(signing.ReadAllowedSigners(signers)).Allows("ann", signing.Verify(namespace, message, signature), namespace, signedAt) {
					t.Errorf("%s: not allowed", way)
				}
				t.Run(way, func(t *testing.T) {
					if !keygenAccepts(t, signers, "ann", signature) {
						t.Error("ssh-keygen refuses it")
					}
				})
			}
		})
	}
}

func TestKeysThatCannotSign(t *testing.T) {
	key, other := signingtest.NewKey(t), signingtest.NewKey(t)
	locked := signingtest.Save(t, key.Private, "secret")
	signingtest.StartAgent(t, signingtest.NewKey(t))
	typing := func(phrase string) signing.Passphrase { return func() ([]byte, error) { return []byte(phrase), nil } }
	if _, err := signing.OpenKey(locked.Path, typing("secret")); err != nil {
		t.Error(err)
	}
	dir := t.TempDir()
	for _, c := range []struct {
		path string
		ask  signing.Passphrase
		want string
	}{
		{locked.Path, nil, "it has a passphrase"},
		{locked.Path, typing("guess"), "password incorrect"},
		{write(t, filepath.Join(dir, "alone.pub"), []byte(key.Line)), nil, "no SSH agent holds its private key"},
		{write(t, other.Path+".pub", []byte(key.Line)), nil, "is not the private key of"},
		{write(t, filepath.Join(dir, "notes"), []byte("no key")), nil, "cannot sign"},
		{filepath.Join(dir, "missing"), nil, "cannot be read"},
	} {
		if _, err := signing.OpenKey(c.path, c.ask); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}
