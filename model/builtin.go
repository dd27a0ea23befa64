package model

import (
	"bytes"
	"embed"
	"fmt"
	"strings"

	"github.com/isosift/isosift/internal/suggest"
	"github.com/isosift/isosift/internal/textin"
)

//go:embed builtin/*.yaml
var builtinFiles embed.FS

// Names returns the names of the built-in models.
func Names() []string { return []string{"alkane-bp", "alcohol-bp"} }

// Builtin returns a built-in model. Both predict the normal boiling point in °C.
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
