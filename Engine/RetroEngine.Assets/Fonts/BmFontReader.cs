namespace RetroEngine.Assets;

/// <summary>Reads AngelCode BMFont files and their page images.</summary>
internal static class BmFontReader
{
    private const int AllChannels = 15;

    public static FontData Read(IFileReader files, string path, byte[] bytes)
    {
        var records = BmFontRecords.Read(bytes, path).ToLookup(record => record.Tag);
        if (records["common"].FirstOrDefault() is not { } common || !records["char"].Any() || common["lineHeight"] <= 0)
        {
            throw new ContentException(
                path, "this is not a whole BMFont: it needs a 'common' line with a height, and 'char' lines");
        }

        var font = new BitmapFont(common["lineHeight"], common["base"]);
        var pageNumbers = new Dictionary<(int Id, int Channel), int>();
        long pixels = 0;
        foreach (var record in records["char"])
        {
            var key = (Id: record["page"], Channel: record["chnl"] is 1 or 2 or 4 or 8 ? record["chnl"] : AllChannels);
            if (pageNumbers.TryAdd(key, font.Pages.Count))
            {
                var named = records["page"].FirstOrDefault(page => page["id"] == key.Id)
                    ?? throw new ContentException(record.Location, $"there is no page {key.Id}");
                string pagePath = ContentPath.Resolve(path, named.Values.GetValueOrDefault("file", ""));
                font.Pages.Add(
                    ToCoverage(
                        Image.Decode(files.ReadNamedAt(named.Location, pagePath), pagePath), key.Channel));
                ContentLimits.Check(
                    path, "pixels in the pages", pixels += font.Pages[^1].Colors.Length, ContentLimits.ImagePixels);
            }

            var glyph = new Glyph(
                pageNumbers[key], record["x"], record["y"], record["width"], record["height"],
                record["xoffset"], record["yoffset"], record["xadvance"]);
            var image = font.Pages[glyph.Page];
            if (glyph.Width == 0 || glyph.Height == 0)
            {
                glyph = new Glyph { Advance = glyph.Advance };
            }
            else if ((glyph.X | glyph.Y | glyph.Width | glyph.Height) < 0
                || glyph.X + glyph.Width > image.Width || glyph.Y + glyph.Height > image.Height)
            {
                throw new ContentException(record.Location, $"character {record["id"]} lies outside its page image");
            }

            // BMFont stores its stand-in for missing characters as -1.
            font.Glyphs[record["id"] == -1 ? 0xFFFD : record["id"]] = glyph;
        }

        foreach (var record in records["kerning"])
        {
            font.KerningPairs[(record["first"], record["second"])] = record["amount"];
        }

        return font;
    }

    /// <summary>Moves glyphs that are packed into one channel, or drawn white on solid black, into alpha.</summary>
    private static Image ToCoverage(Image page, int channel)
    {
        bool gray = true;
        foreach (var color in page.Colors)
        {
            gray &= color.A == 255 && color.R == color.G && color.G == color.B;
        }

        if (channel != AllChannels || gray)
        {
            foreach (ref var color in page.Colors)
            {
                color = Rgba.White with
                {
                    A = channel switch { 1 => color.B, 2 => color.G, 8 when !gray => color.A, _ => color.R },
                };
            }
        }

        return page;
    }
}
