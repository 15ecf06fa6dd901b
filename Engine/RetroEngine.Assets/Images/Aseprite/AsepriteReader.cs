using System.Drawing;
using System.Text;

namespace RetroEngine.Assets;

/// <summary>Reads the frames and chunks of an Aseprite file.</summary>
internal sealed class AsepriteReader
{
    private const int HeaderSize = 128;
    private const int FileMagic = 0xA5E0;
    private const int FrameMagic = 0xF1FA;

    private readonly AsepriteFile _file;
    private readonly AsepriteCels _cels;
    private readonly AsepritePalette _palette = new();
    private readonly int _frames;
    private readonly int _defaultMilliseconds;
    private readonly bool _layersHaveOpacity;

    private AsepriteReader(ByteReader header)
    {
        const int LayersHaveOpacity = 1;
        const int ComposesGroups = 2;
        header.Skip(sizeof(uint)); // The file's size.
        int magic = header.UInt16();
        _frames = header.UInt16();
        if (magic != FileMagic || _frames == 0)
        {
            throw header.Fault("this is not an Aseprite file");
        }

        int width = header.UInt16();
        int height = header.UInt16();
        int depth = header.UInt16();
        ContentLimits.CheckImage(header.Path, width, height);
        if (depth is not (8 or 16 or 32))
        {
            throw header.Fault($"a sprite of {depth} bits a pixel cannot be read; save it again");
        }

        uint flags = header.UInt32();
        int speed = header.UInt16();
        header.Skip(8);
        _defaultMilliseconds = speed > 0 ? speed : 100;
        _layersHaveOpacity = (flags & LayersHaveOpacity) != 0;
        _file = new AsepriteFile(header.Path, width, height, depth / 8)
        {
            TransparentIndex = header.Byte(),
            ComposesGroups = (flags & ComposesGroups) != 0,
        };
        _cels = new AsepriteCels(_file);
    }

    private enum Chunk
    {
        OldPalette = 0x0004,
        OldSixBitPalette = 0x0011,
        Layer = 0x2004,
        Cel = 0x2005,
        Tags = 0x2018,
        Palette = 0x2019,
        Slice = 0x2022,
        Tileset = 0x2023,
    }

    /// <summary>The file's magic alone can be the length of a JPEG's first segment, so a frame's counts too.</summary>
    public static bool Recognizes(ReadOnlySpan<byte> bytes) => bytes is [_, _, _, _, 0xE0, 0xA5, ..]
        && (bytes.Length < HeaderSize + 6 || bytes[HeaderSize..] is [_, _, _, _, 0xFA, 0xF1, ..]);

    public static AsepriteFile Read(byte[] bytes, string path)
    {
        var file = new ByteReader(bytes, path);
        var reader = new AsepriteReader(file);
        file.Skip(HeaderSize);
        for (int frame = 0; frame < reader._frames; frame++)
        {
            reader.ReadFrame(ReadSized(ref file), frame);
        }

        return reader._file;
    }

    public static string ReadName(ref ByteReader chunk) => Encoding.UTF8.GetString(chunk.Take(chunk.UInt16()));

    /// <summary>A frame or a chunk starts with a size that counts its own bytes.</summary>
    private static ByteReader ReadSized(scoped ref ByteReader outer) =>
        outer.Section((long)outer.UInt32() - sizeof(uint));

    private static Rectangle ReadRectangle(ref ByteReader chunk) =>
        new(chunk.Int32(), chunk.Int32(), chunk.Int32(), chunk.Int32());

    private void ReadFrame(ByteReader frame, int number)
    {
        if (frame.UInt16() != FrameMagic)
        {
            throw frame.Fault($"frame {number + 1} is damaged; save the sprite again");
        }

        int shortCount = frame.UInt16();
        int milliseconds = frame.UInt16();
        frame.Skip(2);
        long longCount = frame.UInt32();
        _file.FrameSeconds.Add((milliseconds > 0 ? milliseconds : _defaultMilliseconds) / 1000f);
        for (long left = longCount > 0 ? longCount : shortCount; left > 0; left--)
        {
            ReadChunk(ReadSized(ref frame), number);
        }

        _file.Palettes.Add(_palette.Colors);
    }

    private void ReadChunk(ByteReader chunk, int frame)
    {
        switch ((Chunk)chunk.UInt16())
        {
            case Chunk.OldPalette:
                _palette.ReadOld(chunk, brightest: 255);
                break;
            case Chunk.OldSixBitPalette:
                _palette.ReadOld(chunk, brightest: 63);
                break;
            case Chunk.Palette:
                _palette.Read(chunk);
                break;
            case Chunk.Layer:
                ReadLayer(chunk);
                break;
            case Chunk.Cel:
                _cels.ReadCel(chunk, frame);
                break;
            case Chunk.Tileset:
                _cels.ReadTileset(chunk);
                break;
            case Chunk.Tags:
                ReadTags(chunk);
                break;
            case Chunk.Slice:
                ReadSlice(chunk);
                break;
        }
    }

    private void ReadLayer(ByteReader chunk)
    {
        const int Visible = 1;
        const int Background = 8;
        const int Reference = 64;
        const int GroupKind = 1;
        const int TilemapKind = 2;

        int flags = chunk.UInt16();
        int kind = chunk.UInt16();
        int level = chunk.UInt16();
        ContentLimits.Check(chunk.Path, "levels of nested groups", level, ContentLimits.Nesting);
        chunk.Skip(4);
        var blend = (AsepriteBlend)chunk.UInt16();
        byte opacity = chunk.Byte();
        chunk.Skip(3);
        bool isBackground = (flags & Background) != 0;
        _file.Layers.Add(new AsepriteLayer
        {
            Name = ReadName(ref chunk),
            Number = _file.Layers.Count,
            Parent = GroupAbove(level),
            Level = level,
            IsGroup = kind == GroupKind,
            IsVisible = (flags & (Visible | Reference)) == Visible,
            IsBackground = isBackground,
            Blend = isBackground ? AsepriteBlend.Normal : blend,
            Opacity = _layersHaveOpacity && !isBackground ? opacity : byte.MaxValue,
            Tileset = kind == TilemapKind ? chunk.Int32() : -1,
        });
    }

    /// <summary>The group that the next layer of that level belongs to.</summary>
    private AsepriteLayer? GroupAbove(int level)
    {
        var parent = _file.Layers.LastOrDefault();
        while (parent is not null && (parent.Level >= level || !parent.IsGroup))
        {
            parent = parent.Parent;
        }

        return parent;
    }

    private void ReadTags(ByteReader chunk)
    {
        int count = chunk.UInt16();
        chunk.Skip(8);
        for (int i = 0; i < count; i++)
        {
            int from = chunk.UInt16();
            int to = Math.Min(chunk.UInt16(), _frames - 1);
            var direction = (SpriteDirection)(chunk.Byte() & 3);
            int repeats = chunk.UInt16();
            chunk.Skip(10);
            _file.Tags.Add(new SpriteTag(ReadName(ref chunk), Math.Min(from, to), to, direction, repeats));
        }
    }

    private void ReadSlice(ByteReader chunk)
    {
        const int HasCenter = 1;
        const int HasPivot = 2;
        uint keys = chunk.UInt32();
        uint flags = chunk.UInt32();
        chunk.Skip(4);
        string name = ReadName(ref chunk);
        if (keys > 0)
        {
            chunk.Skip(4); // The frame of the first key.
            var bounds = ReadRectangle(ref chunk);
            Rectangle? center = (flags & HasCenter) != 0 ? ReadRectangle(ref chunk) : null;
            Vector2? pivot = (flags & HasPivot) != 0 ? new Vector2(chunk.Int32(), chunk.Int32()) : null;
            _file.Slices.Add(new SpriteSlice(name, bounds, center, pivot));
        }
    }
}
