namespace RetroEngine;

/// <summary>The columns or rows of a container. A column of controls and a row of them are both grids.</summary>
internal static class Tracks
{
    public static (float Least, float Wanted) Measure(Box box, int axis)
    {
        var total = Total(box, axis);
        return (total.Least, total.Wanted);
    }

    /// <summary>
    /// Gives each track its least size, then shares out what they want, then what is left to those that expand.
    /// </summary>
    public static void Place(Box box, int axis, float start, float room)
    {
        int count = Count(box, axis);
        var total = Total(box, axis);
        float granted = total.Wanted > total.Least
            ? Math.Clamp((room - total.Least) / (total.Wanted - total.Least), 0, 1)
            : 0;
        float spare = Math.Max(room - total.Wanted, 0);

        // Across a single column or row, each child is given all the room.
        bool isAcross = count == 1 && box.Columns == (axis == BoxLayout.X ? 1 : Box.OneRow);
        float at = start + (total.Expanders > 0 || isAcross ? 0 : BoxLayout.Offset(box.Align, spare));
        for (int index = 0; index < count; index++)
        {
            var track = TrackAt(box, axis, index);
            float share = track.Expanders > 0 ? spare / total.Expanders : 0;
            float size = isAcross ? room : track.Least + ((track.Wanted - track.Least) * granted) + share;
            float from = BoxLayout.Round(at);
            var (first, end, stride) = Members(box, axis, index);
            for (int member = first; member < end; member += stride)
            {
                BoxLayout.Place(box.Children[member], axis, from, BoxLayout.Round(at + size) - from);
            }

            at += size + box.Separation;
        }
    }

    private static int ColumnsOf(Box box) => Math.Max(Math.Min(box.Columns, box.Children.Count), 1);

    private static int Count(Box box, int axis) =>
        axis == BoxLayout.X ? ColumnsOf(box) : (box.Children.Count + ColumnsOf(box) - 1) / ColumnsOf(box);

    /// <summary>The indices of the children in a column or row.</summary>
    private static (int First, int End, int Stride) Members(Box box, int axis, int index) => axis == BoxLayout.X
        ? (index, box.Children.Count, ColumnsOf(box))
        : (index * ColumnsOf(box), Math.Min((index + 1) * ColumnsOf(box), box.Children.Count), 1);

    private static Track Total(Box box, int axis)
    {
        int count = Count(box, axis);
        float gaps = box.Separation * Math.Max(count - 1, 0);
        var total = new Track(gaps, gaps, 0);
        for (int index = 0; index < count; index++)
        {
            var track = TrackAt(box, axis, index);
            total = new Track(
                total.Least + track.Least,
                total.Wanted + track.Wanted,
                total.Expanders + track.Expanders);
        }

        return total;
    }

    private static Track TrackAt(Box box, int axis, int index)
    {
        var track = default(Track);
        var (first, end, stride) = Members(box, axis, index);
        for (int member = first; member < end; member += stride)
        {
            var child = box.Children[member];
            float margins = BoxLayout.Margins(child, axis);
            track = new Track(
                Math.Max(track.Least, child.Least[axis] + margins),
                Math.Max(track.Wanted, child.Wanted[axis] + margins),
                child.Control.Expand ? 1 : track.Expanders);
        }

        return track;
    }

    /// <summary>What one column or row needs, or all of them together.</summary>
    private readonly record struct Track(float Least, float Wanted, int Expanders);
}
