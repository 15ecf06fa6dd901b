using System.Text;
using static RetroEngine.Raster.TraceText;

namespace RetroEngine.Raster;

/// <summary>Writes clusters as OpenGL vertex arrays.</summary>
internal static unsafe class GeometryWriter
{
    /// <summary>
    /// Writes the primitives from one on. Polygons and strips are put together again if outlines need them.
    /// </summary>
    /// <param name="output">Where to write.</param>
    /// <param name="geometry">The clusters.</param>
    /// <param name="firstPrimitive">The first primitive to write.</param>
    /// <param name="attributes">The attributes that the vertices carry.</param>
    /// <param name="outlined">Whether polygons may be drawn as lines or points.</param>
    /// <param name="materials">The materials that vertices name, or null where all use the current one.</param>
    /// <returns>Whether materials were written.</returns>
    public static bool Write(
        StringBuilder output,
        ClusterList geometry,
        int firstPrimitive,
        VertexAttributes attributes,
        bool outlined,
        MaterialPair* materials)
    {
        var runs = Runs(geometry, firstPrimitive, outlined);
        if (runs.Count == 0)
        {
            return false;
        }

        int first = runs.Min(run => run.Indices.Min());
        var vertices = geometry.Vertices[first..(runs.Max(run => run.Indices.Max()) + 1)].ToArray();
        int current = geometry.Vertices[^1].Material;
        if (materials is not null && vertices.Any(vertex => vertex.Material != current))
        {
            runs.ForEach(run =>
                WriteImmediate(output, run.Type, run.Indices.Select(i => geometry.Vertices[i]), materials));
            return true;
        }

        WriteArrays(output, vertices, attributes);
        foreach (var (type, indices) in runs)
        {
            string list = string.Join(',', indices.Select(index => Number(index - first)));
            string call = $"glDrawElements {GlTables.Primitives.NameOf(type)} [{list}]\n";
            output.Append(call);
        }

        return false;
    }

    public static void WriteArrays(StringBuilder output, InputVertex[] vertices, VertexAttributes attributes)
    {
        int positions = vertices.All(vertex => vertex.Position.W == 1) ? 3 : 4;
        int texCoords = vertices.All(vertex => vertex.TexCoord is { Z: 0, W: 1 }) ? 2 : 4;
        Array("VERTEX", true, $"glVertexPointer {Number(positions)}", positions, vertex => vertex.Position);
        Array("NORMAL", attributes.HasFlag(VertexAttributes.Normal), "glNormalPointer", 3, vertex =>
            vertex.Normal.AsVector4());
        Array("COLOR", attributes.HasFlag(VertexAttributes.Color), "glColorPointer 4", 4, vertex => vertex.Color);
        Array(
            "TEXTURE_COORD",
            attributes.HasFlag(VertexAttributes.TexCoord),
            $"glTexCoordPointer {Number(texCoords)}",
            texCoords,
            vertex => vertex.TexCoord);

        void Array(string name, bool on, string call, int size, Func<InputVertex, Vector4> read)
        {
            output.Append(on ? "glEnable" : "glDisable").Append("ClientState GL_").Append(name).Append("_ARRAY\n");
            if (on)
            {
                var values = vertices.SelectMany(vertex => Enumerable.Range(0, size).Select(i => read(vertex)[i]));
                output.Append(call).Append(' ').Append(List([.. values])).Append('\n');
            }
        }
    }

    public static string Attributes(in InputVertex vertex) => $"""
        glColor4f {Numbers(vertex.Color)}
        glNormal3f {Numbers(vertex.Normal.X, vertex.Normal.Y, vertex.Normal.Z)}
        glTexCoord4f {Numbers(vertex.TexCoord)}
        """;

    private static List<(PrimitiveType Type, List<int> Indices)> Runs(
        ClusterList geometry,
        int firstPrimitive,
        bool outlined)
    {
        List<(PrimitiveType Type, List<int> Indices)> runs = [];
        foreach (var (kind, a, b, c, flags) in geometry.Pieces(firstPrimitive))
        {
            if (flags.HasFlag(PrimitiveFlags.ContinuesLine) || (outlined && flags.HasFlag(PrimitiveFlags.InnerCA)))
            {
                JoinUp(runs, b);
                continue;
            }

            (PrimitiveType Type, List<int> Indices) piece = kind switch
            {
                PrimitiveKind.Points => (PrimitiveType.Points, [a]),
                PrimitiveKind.Lines => (PrimitiveType.Lines, [a, b]),
                _ when outlined && flags.HasFlag(PrimitiveFlags.InnerBC) => (PrimitiveType.Polygon, [c, a, b]),
                _ => (PrimitiveType.Triangles, [a, b, c]),
            };
            if (runs.Count > 0 && runs[^1].Type == piece.Type && piece.Type != PrimitiveType.Polygon)
            {
                runs[^1].Indices.AddRange(piece.Indices);
            }
            else
            {
                runs.Add(piece);
            }
        }

        runs.RemoveAll(run => run.Indices.Count == 0);
        return runs;
    }

    /// <summary>Adds a corner to the last polygon or strip, first making a strip of the last line if need be.</summary>
    private static void JoinUp(List<(PrimitiveType Type, List<int> Indices)> runs, int corner)
    {
        var (type, indices) = runs[^1];
        if (type == PrimitiveType.Lines)
        {
            runs.Add((PrimitiveType.LineStrip, indices[^2..]));
            indices.RemoveRange(indices.Count - 2, 2);
        }

        runs[^1].Indices.Add(corner);
    }

    private static void WriteImmediate(
        StringBuilder output,
        PrimitiveType type,
        IEnumerable<InputVertex> vertices,
        MaterialPair* materials)
    {
        output.Append("glBegin ").Append(GlTables.Primitives.NameOf(type)).Append('\n');
        int material = -1;
        foreach (var vertex in vertices)
        {
            if (vertex.Material != material)
            {
                material = vertex.Material;
                output.Append(StateWriter.Material("GL_FRONT", materials[material].Front)).Append('\n');
                output.Append(StateWriter.Material("GL_BACK", materials[material].Back)).Append('\n');
            }

            output.Append(Attributes(vertex)).Append("\nglVertex4f ").Append(Numbers(vertex.Position)).Append('\n');
        }

        output.Append("glEnd\n");
    }
}
