package signing

import (
	"net"
	"os"

	"golang.org/x/crypto/ssh"
	"golang.org/x/crypto/ssh/agent"
)

// fromAgent returns a key that the user's agent signs with, or nil if there is no agent or it does not hold the key.
func fromAgent(path string, public ssh.PublicKey) *Key {
	socket := os.Getenv("SSH_AUTH_SOCK")
	held := heldAs(socket, public)
	if held == nil {
		return nil
	}
	var flags agent.SignatureFlags
	if isRSA(public) {
		flags = agent.SignatureFlagRsaSha512
	}
	sign := func(data []byte) (*ssh.Signature, error) {
		connection, err := net.Dial("unix", socket)
		if err != nil {
			return nil, err
		}
		defer connection.Close()
		return agent.NewClient(connection).SignWithFlags(held, data, flags)
	}
	return &Key{path: path, public: public, sign: sign}
}

// heldAs returns the form in which an agent holds a key, with or without a certificate, or nil.
func heldAs(socket string, public ssh.PublicKey) ssh.PublicKey {
	if socket == "" {
		return nil
	}
	connection, err := net.Dial("unix", socket)
	if err != nil {
		return nil
	}
	defer connection.Close()
	listed, _ := agent.NewClient(connection).List() // An agent that fails holds nothing.
	for _, entry := range listed {
		held, err := ssh.ParsePublicKey(entry.Blob)
		if err == nil && sameKey(plainKey(held), plainKey(public)) {
			return held
		}
	}
	return nil
}
