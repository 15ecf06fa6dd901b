using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>
/// Maps between an enum of the renderer's, or a small number, and OpenGL's constants; "-" marks a gap.
/// </summary>
internal sealed class GlTable<T>
    where T : struct
{
    private readonly string[] _names;
    private readonly uint[] _values;

    public GlTable(string names)
    {
        _names = names.Split(' ');
        _values = Array.ConvertAll(_names, name => name == "-" ? uint.MaxValue : (uint)Enum.Parse<Gl>(name));
    }

    public T this[Gl value]
    {
        [MethodImpl(Compile.Hot)]
        get
        {
            for (int i = 0; i < _values.Length; i++)
            {
                if (_values[i] == (uint)value && value != Gl.ALL_ATTRIB_BITS)
                {
                    return Unsafe.BitCast<int, T>(i);
                }
            }

            string choices = string.Join(", ", _names.Where(name => name != "-").Select(name => "GL_" + name));
            throw new ArgumentException($"{TraceFaults.Spell(value)} is not allowed here; use one of {choices}");
        }
    }

    public string NameOf(T value) => "GL_" + _names[Unsafe.BitCast<T, int>(value)];
}
