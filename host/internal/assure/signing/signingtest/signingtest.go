// Package signingtest makes SSH keys and agents for tests.
package signingtest

import (
	"crypto"
	"crypto/ed25519"
	"encoding/pem"
	"net"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/crypto/ssh"
	"golang.org/x/crypto/ssh/agent"
)

// Key is a new key, in a folder of its own.
type Key struct {
	// Path is the private key's file. The public key's is Path + ".pub".
	Path string
	// Line is the public key as an allowed-signers file has it.
	Line    string
	Private crypto.Signer
	Signer  ssh.Signer
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// NewKey makes an Ed25519 key with no passphrase.
func NewKey(t testing.TB) Key {
	t.Helper()
	_, private, err := ed25519.GenerateKey(nil)
	check(t, err)
	return Save(t, private, "")
}

// Save writes a key's two files. The passphrase may be "".
func Save(t testing.TB, private crypto.Signer, passphrase string) Key {
	t.Helper()
	signer, err := ssh.NewSignerFromSigner(private)
	check(t, err)
	block, err := ssh.MarshalPrivateKey(private, "")
	if passphrase != "" {
		block, err = ssh.MarshalPrivateKeyWithPassphrase(private, "", []byte(passphrase))
	}
	check(t, err)
	line := ssh.MarshalAuthorizedKey(signer.PublicKey())
	key := Key{Path: filepath.Join(t.TempDir(), "key"), Line: strings.TrimSpace(string(line)), Private: private, Signer: signer}
	check(t, os.WriteFile(key.Path, pem.EncodeToMemory(block), 0o600))
	check(t, os.WriteFile(key.Path+".pub", line, 0o644))
	return key
}

// StartAgent serves an agent that holds the keys, and points SSH_AUTH_SOCK at it until the test ends.
func StartAgent(t testing.TB, keys ...Key) {
	t.Helper()
	keyring := agent.NewKeyring()
	for _, key := range keys {
		check(t, keyring.Add(agent.AddedKey{PrivateKey: key.Private}))
	}
	dir, err := os.MkdirTemp("", "agent") // A test's own folder may have too long a name for a socket.
	check(t, err)
	t.Cleanup(func() { check(t, os.RemoveAll(dir)) })
	socket := filepath.Join(dir, "socket")
	listener, err := net.Listen("unix", socket)
	check(t, err)
	t.Cleanup(func() { check(t, listener.Close()) })
	t.Setenv("SSH_AUTH_SOCK", socket)
	go func() {
		for {
			connection, err := listener.Accept()
			if err != nil {
				return
			}
			_ = agent.ServeAgent(keyring, connection) // It ends with an error when the client hangs up.
			_ = connection.Close()
		}
	}()
}
