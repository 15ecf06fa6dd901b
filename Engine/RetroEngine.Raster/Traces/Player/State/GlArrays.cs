namespace RetroEngine.Raster;

/// <summary>OpenGL's vertex array pointers and switches.</summary>
internal struct GlArrays
{
    private Pointer _positions;
    private Pointer _normals;
    private Pointer _texCoords;
    private Pointer _colors;
    private Pointer _unused;

    /// <summary>Whether there are positions; without them nothing is drawn.</summary>
    public readonly bool Draws => _positions.Enabled;

    public readonly VertexArrays Vertices => new(_positions.Read(), _normals.Read(), _texCoords.Read(), _colors.Read());

    /// <summary>The vertices that a call of glDrawArrays or glDrawElements asks for.</summary>
    public static int CountOf(GlCall call, CallArguments arguments) =>
        call == GlCall.DrawArrays ? arguments.Int(2) : arguments.Indices(1).Length;

    public void Run(GlCall call, CallArguments arguments)
    {
        switch (call)
        {
            case GlCall.VertexPointer:
                _positions.Set(arguments.Int(0), 2, arguments.List(1));
                break;
            case GlCall.ColorPointer:
                _colors.Set(arguments.Int(0), 3, arguments.List(1));
                break;
            case GlCall.TexCoordPointer:
                _texCoords.Set(arguments.Int(0), 1, arguments.List(1));
                break;
            case GlCall.NormalPointer:
                _normals.Set(3, 3, arguments.List(0));
                break;
            default:
                Named(ref this, arguments.Name(0)).Enabled = call == GlCall.EnableClientState;
                break;
        }
    }

    private static ref Pointer Named(ref GlArrays arrays, Gl name)
    {
        switch (name)
        {
            case Gl.VERTEX_ARRAY:
                return ref arrays._positions;
            case Gl.NORMAL_ARRAY:
                return ref arrays._normals;
            case Gl.TEXTURE_COORD_ARRAY:
                return ref arrays._texCoords;
            case Gl.COLOR_ARRAY:
                return ref arrays._colors;
            case Gl.INDEX_ARRAY or Gl.EDGE_FLAG_ARRAY or Gl.FOG_COORD_ARRAY or Gl.SECONDARY_COLOR_ARRAY:
                return ref arrays._unused;
            default:
                throw TraceFaults.NotAllowed(name);
        }
    }

    private struct Pointer
    {
        public bool Enabled;
        private float[]? _values;
        private int _size;

        public void Set(int size, int minSize, float[] values)
        {
            TraceFaults.Require(size >= minSize && size <= 4, "that array cannot have that many components");
            _size = size;
            _values = values;
        }

        public readonly FloatArray Read()
        {
            TraceFaults.Require(!Enabled || _values is { Length: > 0 }, "an array is switched on but holds nothing");
            return Enabled ? new FloatArray(_values, _size) : default;
        }
    }
}
