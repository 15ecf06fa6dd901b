using System.Globalization;
using System.Runtime.InteropServices;

namespace RetroEngine.Assets;

/// <summary>Reads a Tiled layer's cells in every encoding, whole or in an infinite map's chunks.</summary>
internal static class TiledCells
{
    public static CellGrid Read(DataNode layer, Budget budget)
    {
        // XML keeps the encoding and the chunks in a data element, and JSON in the layer itself.
        bool isXml = layer["data"]?.Kind == DataKind.Object;
        var format = isXml ? layer.Required("data") : layer;
        var chunks = format.Many("chunks", "chunk").ToList();
        var grid = new CellGrid();
        if (chunks.Count == 0)
        {
            Fill(grid, new Block(layer, 0, 0, layer["data"]), format, budget);
        }

        foreach (var chunk in chunks)
        {
            Fill(grid, new Block(chunk, chunk.Int("x"), chunk.Int("y"), isXml ? chunk : chunk["data"]), format, budget);
        }

        return grid;
    }

    private static void Fill(CellGrid grid, Block block, DataNode format, Budget budget)
    {
        int width = block.Node.Int("width");
        int height = block.Node.Int("height");
        bool isInReach = CellGrid.Reaches(block.Left, block.Top)
            && CellGrid.Reaches((long)block.Left + width, (long)block.Top + height);
        if (width < 0 || height < 0 || !isInReach)
        {
            throw block.Node.Fault($"cells must lie within {CellGrid.Reach} of the origin");
        }

        if (block.Data is not { } data || IsBlank(data))
        {
            return;
        }

        // Memory is taken in whole chunks, however thin the block is.
        long chunks = ChunksOver(block.Left, width) * ChunksOver(block.Top, height);
        budget.Spend(block.Node.Location, chunks * CellGrid.ChunkCells);
        var cells = Decode(data, format, width * height);
        if (cells.Length != width * height)
        {
            throw data.Fault($"the layer has {cells.Length} cells, and {width}x{height} needs {width * height}");
        }

        for (int i = 0; i < cells.Length; i++)
        {
            if (cells[i] != 0)
            {
                grid[block.Left + (i % width), block.Top + (i / width)] = cells[i];
            }
        }
    }

    private static long ChunksOver(int first, int count) =>
        ((first & (CellGrid.ChunkSide - 1)) + count + CellGrid.ChunkSide - 1) / CellGrid.ChunkSide;

    private static bool IsBlank(DataNode data) =>
        string.IsNullOrWhiteSpace(data.Value) && data.Kind != DataKind.Integers && !ListedCells(data).Any();

    /// <summary>The cells of XML's oldest encoding, or of a JSON array that holds more than whole numbers.</summary>
    private static IEnumerable<uint> ListedCells(DataNode data) => data.Kind == DataKind.Array
        ? data.Children.Select(item => item.AsCell())
        : data.Elements("tile").Select(tile => tile["gid"]?.AsCell() ?? 0);

    private static ReadOnlySpan<uint> Decode(DataNode data, DataNode format, int count)
    {
        string encoding = format.Text("encoding").ToLowerInvariant();
        return (data.Kind, encoding) switch
        {
            (DataKind.Integers, _) => MemoryMarshal.Cast<int, uint>(data.Integers),
            (DataKind.Array, _) or (_, "") => ListedCells(data).ToArray(),
            (_, "base64") => MemoryMarshal.Cast<byte, uint>(FromBase64(data, format, count * sizeof(uint))),
            (_, "csv") => CollectionsMarshal.AsSpan(FromCsv(data, count)),
            _ => throw format.Fault($"unknown encoding '{encoding}'; use CSV or Base64"),
        };
    }

    private static byte[] FromBase64(DataNode data, DataNode format, int size)
    {
        byte[] bytes = data.AsBase64();
        string compression = format.Text("compression").ToLowerInvariant();
        return compression switch
        {
            "" => bytes,
            "zlib" => Unpacker.Unpack(bytes, Compression.Zlib, size, data.Location),
            "gzip" => Unpacker.Unpack(bytes, Compression.Gzip, size, data.Location),
            "zstd" => Unpacker.Unpack(bytes, Compression.Zstd, size, data.Location),
            _ => throw data.Fault($"unknown compression '{compression}'; use zlib, gzip or zstd"),
        };
    }

    private static List<uint> FromCsv(DataNode data, int count)
    {
        const int MaxQuoted = 20;
        var text = data.Value.AsSpan();
        var cells = new List<uint>(Math.Min(count, text.Length));
        foreach (var range in text.SplitAny(',', '\n'))
        {
            var word = text[range].Trim();
            if (uint.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out uint cell))
            {
                cells.Add(cell);
            }
            else if (!word.IsEmpty)
            {
                int line = data.Location.Line + text[..range.Start].Count('\n');
                throw new ContentException(
                    data.Location with { Line = line, Column = 1 },
                    $"'{word[..Math.Min(word.Length, MaxQuoted)]}' is not a tile's number");
            }
        }

        return cells;
    }

    /// <summary>A whole layer or one chunk: the node that states its size, its first cell, and its data.</summary>
    private readonly record struct Block(DataNode Node, int Left, int Top, DataNode? Data);
}
