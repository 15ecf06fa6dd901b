using System.Text;

namespace RetroEngine.Lua;

/// <summary>The source text of a Lua file.</summary>
public sealed class ScriptFile
{
    internal const string Suffix = ".lua";

    private const int MaxSourceBytes = 1 << 20;
    private const byte CompiledSignature = 0x1B;

    private ScriptFile(FileLayer layer, string name, byte[] source)
    {
        Layer = layer;
        Name = name;
        SyntaxError = SyntaxErrorOf(source);
        Source = SyntaxError is null ? PowerRewriter.Rewrite(source) : source;
        if (Source != source)
        {
            // The calls nest more deeply than the operators did, which may pass a limit of the compiler.
            SyntaxError = SyntaxErrorOf(Source);
        }
    }

    /// <summary>The game or mod that the file comes from, in whose sandbox it runs.</summary>
    internal FileLayer Layer { get; }

    /// <summary>How messages name it.</summary>
    internal string Name { get; }

    /// <summary>The text to compile, in UTF-8, with its powers rewritten.</summary>
    internal byte[] Source { get; }

    internal Fault? SyntaxError { get; }

    /// <summary>The names of the engine's globals that the file uses for globals of its own.</summary>
    internal IReadOnlyList<string> OwnGlobals => field ??= SourceProbe.AssignedGlobals(Source, EngineApi.GlobalNames);

    /// <summary>Loads the asset. A syntax error breaks a mod, and leaves a running script as it was.</summary>
    /// <remarks>In the game's own script it is only reported, since the scene can do without that script.</remarks>
    internal static ScriptFile Load(AssetContext context)
    {
        var app = context.App;
        string path = context.Path;
        var gameLayer = app.Files.Layers[0];
        byte[] bytes = context.ReadBytes(path);
        var file = Read(app.Files, app.Files.LayerOf(path) ?? gameLayer, path, bytes);
        context.CheckEncoding(bytes, file.Name);
        if (file.SyntaxError is { } fault)
        {
            if (file.Layer != gameLayer || app.Assets.Handle<ScriptFile>(path).Version > 0)
            {
                throw new ContentException(fault);
            }

            app.Log.Report(fault);
        }

        return file;
    }

    internal static ScriptFile Read(ContentFiles files, FileLayer layer, string path, byte[] bytes)
    {
        string name = PatchFiles.DisplayName(files, layer, path);
        if (layer == files.Layers[0] && path.StartsWith("mods/", StringComparison.OrdinalIgnoreCase))
        {
            // Reached by this path, a mod's script would run in the game's sandbox.
            throw new ContentException(name, "a mod's files are named from the mod's own folder, without mods/");
        }

        if (bytes is [CompiledSignature, ..])
        {
            throw new ContentException(name, "this is compiled Lua; scripts must be source text");
        }

        if (bytes.Length > MaxSourceBytes)
        {
            throw new ContentException(
                name, "the script is longer than 1 MB; split it into modules, or move its data to a TOML file");
        }

        // As Lua does with files, a first line such as "#!/usr/bin/lua" is passed over.
        string text = TextDecoder.Decode(bytes, name);
        return new ScriptFile(layer, name, Encoding.UTF8.GetBytes(text.StartsWith('#') ? "--" + text : text));
    }

    private Fault? SyntaxErrorOf(byte[] source)
    {
        if (SourceProbe.SyntaxErrorOf(source, Name) is not { } message)
        {
            return null;
        }

        var failure = ScriptFailure.Of(Name, message, []);
        return new Fault(failure.Location, failure.Message);
    }
}
