package review

import (
	"bytes"
	"crypto/rand"
	"crypto/sha512"
	"errors"
	"fmt"
	"os"

	"golang.org/x/crypto/ssh"
)

// Signatures follow OpenSSH's PROTOCOL.sshsig, so that ssh-keygen can check them too.
const (
	signatureMagic = "SSHSIG"
	namespace      = "kugi-review"
	hashName       = "sha512"
)

type envelope struct {
	Version                   uint32
	PublicKey                 []byte
	Namespace, Reserved, Hash string
	Signature                 []byte
}

func signedData(message []byte) []byte {
	sum := sha512.Sum512(message)
	return append([]byte(signatureMagic), ssh.Marshal(struct {
		Namespace, Reserved, Hash string
		Sum                       []byte
	}{namespace, "", hashName, sum[:]})...)
}

func readKey(path string, passphrase func() ([]byte, error)) (ssh.Signer, error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, fmt.Errorf("the key cannot be read: %w: name a private SSH key, such as ~/.ssh/id_ed25519", err)
	}
	signer, err := ssh.ParsePrivateKey(text)
	if locked := new(ssh.PassphraseMissingError); errors.As(err, &locked) && passphrase != nil {
		var phrase []byte
		if phrase, err = passphrase(); err == nil {
			signer, err = ssh.ParsePrivateKeyWithPassphrase(text, phrase)
		}
	}
	if err != nil {
		return nil, fmt.Errorf("%s cannot sign: %w: name the private key, not its .pub file, and give its passphrase at a terminal", path, err)
	}
	return signer, nil
}

func sign(signer ssh.Signer, message []byte) ([]byte, error) {
	var signature *ssh.Signature
	var err error
	if rsa, ok := signer.(ssh.AlgorithmSigner); ok && signer.PublicKey().Type() == ssh.KeyAlgoRSA {
		signature, err = rsa.SignWithAlgorithm(rand.Reader, signedData(message), ssh.KeyAlgoRSASHA512)
	} else {
		signature, err = signer.Sign(rand.Reader, signedData(message))
	}
	if err != nil {
		return nil, err
	}
	sealed := envelope{1, signer.PublicKey().Marshal(), namespace, "", hashName, ssh.Marshal(signature)}
	return append([]byte(signatureMagic), ssh.Marshal(sealed)...), nil
}

// signerOf returns the key that signed a message, or nil if the signature is not of that message.
func signerOf(blob, message []byte) ssh.PublicKey {
	var sealed envelope
	var signature ssh.Signature
	body, found := bytes.CutPrefix(blob, []byte(signatureMagic))
	if !found || ssh.Unmarshal(body, &sealed) != nil || ssh.Unmarshal(sealed.Signature, &signature) != nil {
		return nil
	}
	key, err := ssh.ParsePublicKey(sealed.PublicKey)
	if err != nil || signature.Format == ssh.KeyAlgoRSA || key.Verify(signedData(message), &signature) != nil {
		return nil
	}
	return key
}
