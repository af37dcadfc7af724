package signing

import (
	"crypto/rand"
	"errors"
	"os"
	"strings"

	"golang.org/x/crypto/ssh"

	"github.com/kugi/kugi/host/internal/base/lang"
)

// Key can sign. Its private half is in memory, or with an SSH agent.
type Key struct {
	path string
	// public is the key or certificate that signatures name.
	public ssh.PublicKey
	sign   func(data []byte) (*ssh.Signature, error)
}

// Passphrase asks for that of a private key.
type Passphrase func() ([]byte, error)

// OpenKey reads a private key, a public key or a certificate. Unless it is a private key without a passphrase,
// the agent of SSH_AUTH_SOCK signs if it holds the key. Otherwise the private key's file does. ask may be nil.
func OpenKey(path string, ask Passphrase) (*Key, error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, lang.Errorf("the key cannot be read: %w: name an SSH key, such as ~/.ssh/id_ed25519", err)
	}
	public := parsePublic(text)
	if public == nil {
		return openPrivate(path, text, ask)
	}
	if key := fromAgent(path, public); key != nil {
		return key, nil
	}
	return openBeside(path, public, ask)
}

// parsePublic returns the key in the text of a .pub file, or nil.
func parsePublic(text []byte) ssh.PublicKey {
	key, _, _, _, err := ssh.ParseAuthorizedKey(text)
	if err != nil {
		return nil
	}
	return key
}

// openBeside finds the private key that lies beside a public key or a certificate.
func openBeside(path string, public ssh.PublicKey, ask Passphrase) (*Key, error) {
	privatePath := strings.TrimSuffix(strings.TrimSuffix(path, "-cert.pub"), ".pub")
	text, err := os.ReadFile(privatePath)
	if err != nil || privatePath == path {
		return nil, lang.Errorf("%s is a public key, and no SSH agent holds its private key: add that with ssh-add, or name its file", path)
	}
	key, err := openPrivate(privatePath, text, ask)
	if err != nil {
		return nil, err
	}
	if !sameKey(key.public, plainKey(public)) {
		return nil, lang.Errorf("%s is not the private key of %s: name the key that you mean to sign with", privatePath, path)
	}
	key.public = public
	return key, nil
}

func openPrivate(path string, text []byte, ask Passphrase) (*Key, error) {
	signer, err := ssh.ParsePrivateKey(text)
	var locked *ssh.PassphraseMissingError
	if errors.As(err, &locked) {
		return openLocked(path, text, locked.PublicKey, ask)
	}
	if err != nil {
		return nil, lang.Errorf("%s cannot sign: %w: name an SSH key; for one on a security token, add it with ssh-add and name its .pub file", path, err)
	}
	return fromSigner(path, signer), nil
}

// openLocked opens a key that has a passphrase. public is nil for the older formats, which encrypt that too.
func openLocked(path string, text []byte, public ssh.PublicKey, ask Passphrase) (*Key, error) {
	if public == nil {
		beside, _ := os.ReadFile(path + ".pub") // Without it, the agent cannot be asked.
		public = parsePublic(beside)
	}
	if public != nil {
		if key := fromAgent(path, public); key != nil {
			return key, nil
		}
	}
	signer, err := unlock(text, ask)
	if err != nil {
		return nil, lang.Errorf("%s cannot sign: %w: give its passphrase at a terminal, or add it to an agent with ssh-add", path, err)
	}
	return fromSigner(path, signer), nil
}

// errLocked is for a passphrase that cannot be asked for.
var errLocked = lang.Errorf("it has a passphrase")

func unlock(text []byte, ask Passphrase) (ssh.Signer, error) {
	if ask == nil {
		return nil, errLocked
	}
	phrase, err := ask()
	if err != nil {
		return nil, err
	}
	return ssh.ParsePrivateKeyWithPassphrase(text, phrase)
}

func fromSigner(path string, signer ssh.Signer) *Key {
	sign := func(data []byte) (*ssh.Signature, error) {
		if rsa, ok := signer.(ssh.AlgorithmSigner); ok && isRSA(signer.PublicKey()) {
			return rsa.SignWithAlgorithm(rand.Reader, data, ssh.KeyAlgoRSASHA512)
		}
		return signer.Sign(rand.Reader, data)
	}
	return &Key{path: path, public: signer.PublicKey(), sign: sign}
}

// isRSA tells the keys that would sign with SHA-1 unless told otherwise.
func isRSA(key ssh.PublicKey) bool { return plainKey(key).Type() == ssh.KeyAlgoRSA }
