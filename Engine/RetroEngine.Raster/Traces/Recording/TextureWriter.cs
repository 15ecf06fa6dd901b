using System.Runtime.InteropServices;
using System.Text;
using static RetroEngine.Raster.TraceText;

namespace RetroEngine.Raster;

/// <summary>Writes each version of a texture as a texture of its own, so that the frame never uploads one.</summary>
internal sealed class TextureWriter(StringBuilder setup, StateWriter state)
{
    private readonly Dictionary<(Texture, int Version), int> _names = [];

    public void Bind(Texture texture, in Sampler sampler)
    {
        string target = texture.Is1D ? "GL_TEXTURE_1D" : "GL_TEXTURE_2D";
        if (!_names.TryGetValue((texture, texture.Version), out int name))
        {
            name = _names.Count + 1;
            _names.Add((texture, texture.Version), name);
            Define(texture, target, name);
        }

        state.Write("binding", $"glBindTexture {target} {Number(name)}");
        state.Write($"sampler {Number(name)}", Parameters(target, sampler, texture));
    }

    private static string Parameters(string target, in Sampler sampler, Texture texture)
    {
        // OpenGL has no three-point filter, and counts a texture without mipmaps as incomplete for a filter with them.
        static int Linear(TextureFilter filter) => filter == TextureFilter.Nearest ? 0 : 1;
        int minifier = Linear(sampler.Filter) + (texture.Levels > 1 ? 2 * (int)sampler.Mipmaps : 0);
        int lastLevel = texture.LastLevel < texture.Levels - 1 ? texture.LastLevel : 1000;
        string set = $"glTexParameterfv {target} GL_TEXTURE_";
        return $"""
            {set}MIN_FILTER [{GlTables.Minifiers.NameOf(minifier)}]
            {set}MAG_FILTER [{GlTables.Minifiers.NameOf(Linear(sampler.MagnifyFilter ?? sampler.Filter))}]
            {set}WRAP_S [{GlTables.Wraps.NameOf(sampler.Wrap)}]
            {set}WRAP_T [{GlTables.Wraps.NameOf(texture.WrapV(sampler))}]
            {set}BORDER_COLOR {List(sampler.Border)}
            {set}LOD_BIAS {List(sampler.LevelBias)}
            {set}MIN_LOD {List(sampler.MinLevel)}
            {set}MAX_LOD {List(Math.Min(sampler.MaxLevel, lastLevel))}
            """;
    }

    private void Define(Texture texture, string target, int name)
    {
        setup.AppendJoin(' ', "glBindTexture", target, Number(name)).Append('\n');
        string call = texture.Is1D ? "glTexImage1D" : "glTexImage2D";
        string format = GlTables.Formats.NameOf(texture.Format);
        for (int level = 0; level < texture.Levels; level++)
        {
            int width = texture.WidthOf(level);
            string size = texture.Is1D ? Number(width) : Numbers(width, texture.HeightOf(level));
            string texels = Bytes(MemoryMarshal.AsBytes(texture.Level(level)));
            setup.AppendJoin(' ', call, target, Number(level), format, size, texels).Append('\n');
        }
    }
}
