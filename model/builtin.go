package model

import (
	"bytes"
	"embed"
	"fmt"
	"slices"
	"strings"

	"github.com/isosift/isosift/internal/suggest"
	"github.com/isosift/isosift/internal/textin"
)

//go:embed builtin/*.yaml
var builtinFiles embed.FS

// Names returns the names of the built-in models. The first two are for one family each. The
// order is that of columns, so a new model comes after the older ones.
func Names() []string {
	names := []string{"alkane-bp", "alcohol-bp", "bp", "cetane", "density", "flash", "hvap", "lhv", "logp", "logs", "mon", "ron", "ysi"}
	files, _ := builtinFiles.ReadDir("builtin") // it is embedded
	for _, file := range files {
		name := strings.TrimSuffix(file.Name(), ".yaml")
		if !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names
}

// Builtin returns a built-in model. Each call reads it anew, so the caller may change it.
func Builtin(name string) (*Model, error) {
	data, err := builtinFiles.ReadFile("builtin/" + strings.ToLower(strings.TrimSpace(name)) + ".yaml")
	if err != nil {
		return nil, fmt.Errorf("no built-in model is named %s; %s", suggest.Quote(name), suggest.Hint(name, Names()))
	}
	return Read(name, bytes.NewReader(data))
}

// Open returns the built-in model of that name, or else reads that file.
func Open(nameOrPath string) (*Model, error) {
	return textin.BuiltinOrFile(new(textin.Files), nameOrPath, Builtin, Read)
}
