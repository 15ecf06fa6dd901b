using System.Text;

namespace RetroEngine.Lua;

/// <summary>The source text of a Lua file.</summary>
public sealed class ScriptFile
{
    internal const string Suffix = ".lua";

    private const int LongestSource = 1 << 20;
    private const int CompilerMemory = 64 << 20;

    private ScriptFile(FileLayer layer, string name, byte[] source)
    {
        (Layer, Name, Source) = (layer, name, source);
        SyntaxError = Compile();
    }

    /// <summary>The game or mod that the file comes from, in whose sandbox it runs.</summary>
    internal FileLayer Layer { get; }

    /// <summary>How messages name it.</summary>
    internal string Name { get; }

    /// <summary>The text in UTF-8.</summary>
    internal byte[] Source { get; }

    internal Fault? SyntaxError { get; }

    /// <summary>Loads the asset. A syntax error breaks a mod, and leaves a running script as it was.</summary>
    /// <remarks>In the game's own script it is only reported, since the scene can do without that script.</remarks>
    internal static ScriptFile Load(AssetContext context)
    {
        var (app, path) = (context.App, context.Path);
        byte[] bytes = context.ReadBytes(path);
        var file = Read(app.Files, app.Files.LayerOf(path) ?? app.Files.Layers[0], path, bytes);
        context.CheckEncoding(bytes, file.Name);
        if (file.SyntaxError is { } fault)
        {
            if (file.Layer != app.Files.Layers[0] || app.Assets.Handle<ScriptFile>(path).Version > 0)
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

        if (bytes is [0x1B, ..] || bytes.Length > LongestSource)
        {
            throw new ContentException(name, bytes[0] == 0x1B
                ? "this is compiled Lua; scripts must be source text"
                : "the script is longer than 1 MB; split it into modules, or move its data to a TOML file");
        }

        string text = TextDecoder.Decode(bytes, name);
        return new ScriptFile(layer, name, Encoding.UTF8.GetBytes(text.StartsWith('#') ? "--" + text : text));
    }

    private unsafe Fault? Compile()
    {
        var heap = Heap.Create(CompilerMemory);
        var lua = Heap.Open(heap);
        heap->InHost = false;
        var failure = lua.TryCompile(Source, Name)
            ? null
            : ScriptFailure.Of(Name, ScriptText.Printable(lua.ToBytes(-1), ScriptText.LongestMessage), []);
        LuaNative.lua_close(lua.State);
        Heap.Destroy(heap);
        return failure is null ? null : new Fault(failure.Location, failure.Message);
    }
}
