using System.Globalization;
using System.Runtime.InteropServices;

namespace RetroEngine.Assets;

/// <summary>Reads a Tiled layer's cells in every encoding, whole or in an infinite map's chunks.</summary>
internal static class TiledCells
{
    public static CellGrid Read(DataNode layer, MapAssembly assembly)
    {
        var grid = new CellGrid();
        bool isXml = layer["data"]?.Kind == DataKind.Object;
        var holder = isXml ? layer.Required("data") : layer;
        var chunks = holder.Many("chunks", "chunk").ToList();
        foreach (var block in chunks.Count > 0 ? chunks : [layer])
        {
            var data = isXml ? (block == layer ? holder : block) : block["data"];
            (int left, int top) = block == layer ? (0, 0) : (block.Int("x"), block.Int("y"));
            (int width, int height) = (block.Int("width"), block.Int("height"));
            if (width < 0 || height < 0 || !CellGrid.Reaches(left, top)
                || !CellGrid.Reaches((long)left + width, (long)top + height))
            {
                throw block.Fault($"cells must lie within {CellGrid.Reach} of the origin");
            }

            if (data is null || IsBlank(data))
            {
                continue;
            }

            // Memory is taken in whole chunks, however thin the block is.
            static long Chunks(int first, int count) =>
                ((first & (CellGrid.ChunkSide - 1)) + count + CellGrid.ChunkSide - 1) / CellGrid.ChunkSide;
            assembly.SpendCells(block.Location, Chunks(left, width) * Chunks(top, height) * CellGrid.ChunkCells);
            var cells = Decode(data, holder, width * height);
            if (cells.Length != width * height)
            {
                throw data.Fault(
                    $"the layer has {cells.Length} cells, and {width}x{height} needs {width * height}");
            }

            for (int i = 0; i < cells.Length; i++)
            {
                if (cells[i] != 0)
                {
                    grid[left + (i % width), top + (i / width)] = cells[i];
                }
            }
        }

        return grid;
    }

    private static bool IsBlank(DataNode data) =>
        string.IsNullOrWhiteSpace(data.Value) && data.Kind != DataKind.Integers && !ListedCells(data).Any();

    private static IEnumerable<DataNode> ListedCells(DataNode data) =>
        data.Kind == DataKind.Array ? data.Children : data.Elements("tile");

    private static ReadOnlySpan<uint> Decode(DataNode data, DataNode holder, int count)
    {
        if (data.Kind == DataKind.Integers)
        {
            return MemoryMarshal.Cast<int, uint>(data.Integers);
        }

        return (data.Kind == DataKind.Array ? "" : holder.Text("encoding").ToLowerInvariant()) switch
        {
            "base64" =>
                MemoryMarshal.Cast<byte, uint>(
                    FromBase64(data, holder.Text("compression").ToLowerInvariant(), count * 4)),
            "csv" => CollectionsMarshal.AsSpan(FromCsv(data, count)),
            "" =>
                ListedCells(data).Select(tile => (tile.Kind == DataKind.Object ? tile["gid"] : tile)?.AsCell() ?? 0)
                    .ToArray(),
            var other => throw holder.Fault($"unknown encoding '{other}'; use CSV or Base64"),
        };
    }

    public static byte[] FromBase64(DataNode data, string compression = "", int size = 0)
    {
        byte[] bytes = new byte[(data.Value.Length / 4 * 3) + 3];
        if (!Convert.TryFromBase64String(data.Value, bytes, out int length))
        {
            throw data.Fault("the Base64 data is damaged; save the map again");
        }

        return compression == "" ? bytes[..length] : Unpacker.Unpack(
            bytes.AsSpan(0, length),
            compression switch
            {
                "zlib" => Compression.Zlib,
                "gzip" => Compression.Gzip,
                "zstd" => Compression.Zstd,
                _ => throw data.Fault($"unknown compression '{compression}'; use zlib, gzip or zstd"),
            },
            size,
            data.Location);
    }

    private static List<uint> FromCsv(DataNode data, int count)
    {
        var text = data.Value.AsSpan();
        var cells = new List<uint>(Math.Min(count, text.Length));
        foreach (var range in text.SplitAny(',', '\n'))
        {
            if (text[range].Trim() is { IsEmpty: false } word)
            {
                cells.Add(uint.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out uint cell)
                    ? cell
                    : throw new ContentException(
                        data.Location with { Line = data.Location.Line + text[..range.Start].Count('\n'), Column = 1 },
                        $"'{word[..Math.Min(word.Length, 20)]}' is not a tile's number"));
            }
        }

        return cells;
    }
}
