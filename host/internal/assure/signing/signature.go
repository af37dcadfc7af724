// Package signing makes and checks SSH signatures, as `ssh-keygen -Y sign` and `-Y verify` do.
//
// A [Key] signs bytes under a namespace, so that a signature made for one purpose cannot stand for
// another. [Verify] finds the public key that made a signature. [AllowedSigners] says whose key that is.
package signing

import (
	"bytes"
	"crypto/sha256"
	"crypto/sha512"

	"golang.org/x/crypto/ssh"

	"github.com/kugi/kugi/host/internal/base/lang"
)

// The format is that of OpenSSH's PROTOCOL.sshsig.
const (
	magic         = "SSHSIG"
	formatVersion = 1
)

type envelope struct {
	Version                   uint32
	PublicKey                 []byte
	Namespace, Reserved, Hash string
	Signature                 []byte
}

// signedData returns what the key itself signs, or nil if the hash is unknown.
func signedData(namespace, hash string, message []byte) []byte {
	var sum []byte
	switch hash {
	case "sha256":
		short := sha256.Sum256(message)
		sum = short[:]
	case "sha512":
		long := sha512.Sum512(message)
		sum = long[:]
	default:
		return nil
	}
	data := struct {
		Namespace, Reserved, Hash string
		Sum                       []byte
	}{namespace, "", hash, sum}
	return append([]byte(magic), ssh.Marshal(data)...)
}

// Sign returns a signature of a message. In base64, it is the body of what ssh-keygen writes.
func (k *Key) Sign(namespace string, message []byte) ([]byte, error) {
	const hash = "sha512"
	signature, err := k.sign(signedData(namespace, hash, message))
	if err != nil {
		return nil, lang.Errorf("%s did not sign: %w: if an agent holds the key, see that it is unlocked, and confirm its prompt", k.path, err)
	}
	sealed := envelope{Version: formatVersion, PublicKey: k.public.Marshal(), Namespace: namespace, Hash: hash, Signature: ssh.Marshal(signature)}
	blob := append([]byte(magic), ssh.Marshal(sealed)...)
	if Verify(namespace, message, blob) == nil { // An old agent may sign with SHA-1.
		return nil, lang.Errorf("%s gave a signature that cannot be verified: use a later agent, or an Ed25519 key", k.path)
	}
	return blob, nil
}

// Verify returns the key or certificate that signed a message, or nil if the signature is not of that message in that namespace.
func Verify(namespace string, message, blob []byte) ssh.PublicKey {
	body, found := bytes.CutPrefix(blob, []byte(magic))
	if !found {
		return nil
	}
	var sealed envelope
	if ssh.Unmarshal(body, &sealed) != nil || sealed.Version > formatVersion || sealed.Namespace != namespace {
		return nil
	}
	var signature ssh.Signature
	if ssh.Unmarshal(sealed.Signature, &signature) != nil {
		return nil
	}
	key, err := ssh.ParsePublicKey(sealed.PublicKey)
	if err != nil {
		return nil
	}
	data := signedData(namespace, sealed.Hash, message)
	usesSHA1 := signature.Format == ssh.KeyAlgoRSA
	if data == nil || usesSHA1 || key.Verify(data, &signature) != nil {
		return nil
	}
	return key
}

// Fingerprint names a key as `ssh-keygen -l` does.
func Fingerprint(key ssh.PublicKey) string { return ssh.FingerprintSHA256(plainKey(key)) }

// plainKey returns a key without its certificate.
func plainKey(key ssh.PublicKey) ssh.PublicKey {
	if certificate, ok := key.(*ssh.Certificate); ok {
		return certificate.Key
	}
	return key
}

func sameKey(a, b ssh.PublicKey) bool { return bytes.Equal(a.Marshal(), b.Marshal()) }
