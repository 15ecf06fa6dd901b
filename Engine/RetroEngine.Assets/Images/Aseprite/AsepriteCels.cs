namespace RetroEngine.Assets;

/// <summary>Reads an Aseprite file's pixels: plain, linked and compressed cels, tilemaps and their tilesets.</summary>
internal sealed class AsepriteCels(AsepriteFile file)
{
    private readonly Dictionary<int, Tileset> _tilesets = [];
    private readonly Budget _unpacked = new("unpacked bytes", ContentLimits.FileBytes);

    private enum CelKind
    {
        Raw,
        Linked,
        Compressed,
        Tilemap,
    }

    public void ReadCel(ByteReader chunk, int frame)
    {
        var layer = file.Layers.ElementAtOrDefault(chunk.UInt16())
            ?? throw chunk.Fault("a cel has no layer; save the sprite again");
        int x = chunk.Int16();
        int y = chunk.Int16();
        byte opacity = chunk.Byte();
        var kind = (CelKind)chunk.UInt16();
        int zIndex = chunk.Int16();
        chunk.Skip(5);
        if (kind == CelKind.Linked)
        {
            if (layer.Cels.TryGetValue(chunk.UInt16(), out var linked))
            {
                layer.Cels[frame] = linked with { X = x, Y = y, Opacity = opacity, ZIndex = zIndex };
            }

            return;
        }

        var cel = new AsepriteCel(x, y, opacity, zIndex, Width: chunk.UInt16(), Height: chunk.UInt16(), Pixels: []);
        long size = (long)cel.Width * cel.Height * file.BytesPerPixel;
        layer.Cels[frame] = kind switch
        {
            CelKind.Raw => cel with { Pixels = chunk.Take(size).ToArray() },
            CelKind.Compressed => cel with { Pixels = Unpack(chunk.Rest, size) },
            CelKind.Tilemap when _tilesets.TryGetValue(layer.Tileset, out var tiles) => ReadTilemap(chunk, cel, tiles),
            _ => throw chunk.Fault(
                $"layer '{layer.Name}' has a cel that cannot be read, or a tileset kept in another file"),
        };
    }

    public void ReadTileset(ByteReader chunk)
    {
        const int External = 1;
        const int Embedded = 2;
        int id = chunk.Int32();
        int flags = chunk.Int32();
        int count = chunk.Int32();
        int width = chunk.UInt16();
        int height = chunk.UInt16();
        ContentLimits.Check(file.Path, "tiles", count, ContentLimits.MapTiles);
        chunk.Skip(16);
        AsepriteReader.ReadName(ref chunk);
        chunk.Skip((flags & External) != 0 ? 8 : 0);
        if ((flags & Embedded) != 0)
        {
            ContentLimits.CheckImage(file.Path, width, height);
            byte[] pixels = Unpack(chunk.Take(chunk.UInt32()), (long)count * width * height * file.BytesPerPixel);
            _tilesets[id] = new Tileset(count, width, height, pixels);
        }
    }

    private byte[] Unpack(ReadOnlySpan<byte> packed, long size)
    {
        _unpacked.Spend(file.Path, size);
        return Unpacker.Unpack(packed, Compression.Zlib, (int)size, new SourceLocation(file.Path));
    }

    /// <summary>Lays the tiles out as pixels, so that the rest treats the cel like any other.</summary>
    private AsepriteCel ReadTilemap(ByteReader chunk, AsepriteCel map, Tileset tileset)
    {
        int cellSize = chunk.UInt16() / 8;
        var masks = new CellMasks(chunk.UInt32(), chunk.UInt32(), chunk.UInt32(), chunk.UInt32());
        chunk.Skip(10);
        ContentLimits.CheckImage(file.Path, (long)map.Width * tileset.Width, (long)map.Height * tileset.Height);
        var cells = new ByteReader(Unpack(chunk.Rest, (long)map.Width * map.Height * cellSize), file.Path);

        int width = map.Width * tileset.Width;
        int height = map.Height * tileset.Height;
        int size = width * height * file.BytesPerPixel;
        _unpacked.Spend(file.Path, size);
        var cel = map with { Width = width, Height = height, Pixels = new byte[size] };
        Array.Fill(cel.Pixels, file.BytesPerPixel == 1 ? file.TransparentIndex : default);
        for (int top = 0; top < height; top += tileset.Height)
        {
            for (int left = 0; left < width; left += tileset.Width)
            {
                uint cell = cellSize switch
                {
                    1 => cells.Byte(),
                    2 => cells.UInt16(),
                    _ => cells.UInt32(),
                };
                if ((cell & masks.Tile) < tileset.Count)
                {
                    CopyTile(tileset, cell, masks, cel, left, top);
                }
            }
        }

        return cel;
    }

    private void CopyTile(Tileset tileset, uint cell, CellMasks masks, AsepriteCel target, int left, int top)
    {
        int pixelSize = file.BytesPerPixel;
        int tileTop = (int)(cell & masks.Tile) * tileset.Height;
        for (int y = 0; y < tileset.Height; y++)
        {
            for (int x = 0; x < tileset.Width; x++)
            {
                int u = (cell & masks.FlipX) != 0 ? tileset.Width - 1 - x : x;
                int v = (cell & masks.FlipY) != 0 ? tileset.Height - 1 - y : y;
                (u, v) = (cell & masks.FlipDiagonal) != 0 ? (v, u) : (u, v);
                if (u < tileset.Width && v < tileset.Height)
                {
                    int from = ((tileTop + v) * tileset.Width) + u;
                    int to = ((top + y) * target.Width) + left + x;
                    Array.Copy(tileset.Pixels, from * pixelSize, target.Pixels, to * pixelSize, pixelSize);
                }
            }
        }
    }

    /// <summary>Tiles of one size, stacked in a column.</summary>
    private sealed record Tileset(int Count, int Width, int Height, byte[] Pixels);

    private readonly record struct CellMasks(uint Tile, uint FlipX, uint FlipY, uint FlipDiagonal);
}
