// Command release builds the static release archives and their checksums. Run it in the module's root:
//
//	go run ./host/internal/dev/release v1.2.3
package main

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
)

const program = "./cmd/kugi"

func main() {
	out := flag.String("o", "dist", "write the archives to this `folder`")
	targets := flag.String("targets", "linux/amd64,linux/arm64,darwin/amd64,darwin/arm64,windows/amd64,windows/arm64", "build for these platforms")
	flag.Parse()
	log.SetFlags(0)
	if err := release(flag.Arg(0), strings.Split(*targets, ","), *out); err != nil {
		log.Fatal("release: ", err)
	}
}

func release(version string, targets []string, out string) error {
	if !regexp.MustCompile(`^v\d+\.\d+\.\d+[\w.+-]*$`).MatchString(version) {
		return errors.New("give the version as the last argument, as in v1.2.3")
	}
	shared, err := readAll("README.md", "LICENSE", "docs", "workbooks")
	if err != nil {
		return fmt.Errorf("%w: run this in the module's root", err)
	}
	if err := os.MkdirAll(out, 0o755); err != nil {
		return err
	}
	var sums strings.Builder
	for _, target := range targets {
		name, archive, err := build(version, target, shared)
		if err != nil {
			return fmt.Errorf("%s: %w", target, err)
		}
		if err := os.WriteFile(filepath.Join(out, name), archive, 0o644); err != nil {
			return fmt.Errorf("%s: %w", target, err)
		}
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(archive), name)
		log.Print(filepath.Join(out, name))
	}
	return os.WriteFile(filepath.Join(out, "SHA256SUMS"), []byte(sums.String()), 0o644)
}

// readAll reads the named files, and all in the named folders but Go source.
func readAll(roots ...string) ([]file, error) {
	var files []file
	read := func(name string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		if entry.IsDir() || strings.HasSuffix(name, ".go") {
			return nil
		}
		data, err := os.ReadFile(name)
		if err != nil {
			return err
		}
		files = append(files, file{name: name, data: data, mode: 0o644})
		return nil
	}
	for _, root := range roots {
		if err := fs.WalkDir(os.DirFS("."), root, read); err != nil {
			return nil, err
		}
	}
	return files, nil
}

// build returns one platform's archive.
func build(version, target string, shared []file) (name string, archive []byte, err error) {
	system, arch, _ := strings.Cut(target, "/")
	binary := "kugi"
	extension := ".tar.gz"
	pack := packTar
	if system == "windows" {
		binary = "kugi.exe"
		extension = ".zip"
		pack = packZip
	}
	dir, err := os.MkdirTemp("", "kugi-release")
	if err != nil {
		return "", nil, err
	}
	defer os.RemoveAll(dir)
	if _, err := goTool(target, "build", "-trimpath", "-buildvcs=false", "-o", filepath.Join(dir, binary),
		"-ldflags", "-s -w -X github.com/kugi/kugi/host/internal/base/version.release="+version, program); err != nil {
		return "", nil, err
	}
	built, err := os.ReadFile(filepath.Join(dir, binary))
	if err != nil {
		return "", nil, err
	}
	notices, err := thirdPartyNotices(target)
	if err != nil {
		return "", nil, err
	}
	folder := strings.Join([]string{"kugi", version, system, arch}, "_")
	var packed bytes.Buffer
	err = pack(&packed, folder, append([]file{{binary, built, 0o755}, {"THIRD-PARTY-NOTICES.txt", notices, 0o644}}, shared...))
	return folder + extension, packed.Bytes(), err
}

func goTool(target string, args ...string) (string, error) {
	system, arch, _ := strings.Cut(target, "/")
	command := exec.Command("go", args...)
	command.Env = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+system, "GOARCH="+arch)
	command.Stderr = os.Stderr
	output, err := command.Output()
	return strings.TrimSpace(string(output)), err
}
