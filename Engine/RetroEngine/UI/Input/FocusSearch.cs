namespace RetroEngine;

/// <summary>Finds the control that the focus moves to.</summary>
internal static class FocusSearch
{
    // Being out of line counts for more than being far, so that the focus keeps to its row or column.
    private const float SidewaysCost = 8;

    /// <summary>The control that takes the focus when none has it.</summary>
    public static Box? First(List<Box> boxes)
    {
        Box? firstInMenu = null;
        foreach (var box in boxes)
        {
            if (box is { Control.Autofocus: true, CanTakeFocus: true })
            {
                return box;
            }

            if (firstInMenu is null && box is { IsInMenu: true, CanTakeFocus: true })
            {
                firstInMenu = box;
            }
        }

        return firstInMenu;
    }

    /// <summary>The next control in tree order, or with a step of -1 the one before.</summary>
    public static Box? Next(List<Box> boxes, Box? from, int step)
    {
        // Without a focus, the first step lands on the first control or the last.
        int outside = step > 0 ? -1 : 0;
        int start = from is null ? outside : boxes.IndexOf(from);
        for (int i = 1; i <= boxes.Count; i++)
        {
            var box = boxes[(start + (i * step) + boxes.Count) % boxes.Count];
            if (box.CanTakeFocus)
            {
                return box;
            }
        }

        return null;
    }

    /// <summary>The nearest control in a direction. Up and down may wrap, to the farthest the other way.</summary>
    public static Box? Toward(List<Box> boxes, Box from, Vector2 direction, bool wraps)
    {
        int axis = direction.X != 0 ? BoxLayout.X : BoxLayout.Y;
        int across = 1 - axis;
        bool looksBehind = wraps && axis == BoxLayout.Y;
        Box? best = null;
        var lowest = (IsBehind: true, Cost: float.MaxValue);
        foreach (var box in boxes)
        {
            // A gap is negative along an axis on which the two overlap.
            var gaps = Vector2.Max(box.Position - from.Rect.End, from.Position - box.Rect.End);
            bool isBehind = (box.Rect.Center - from.Rect.Center)[axis] * direction[axis] < 0;
            if (box == from || !box.CanTakeFocus || gaps[axis] < 0 || (isBehind && !looksBehind))
            {
                continue;
            }

            float along = isBehind ? -gaps[axis] : gaps[axis];
            float aside = gaps[across] < 0 ? 0 : gaps[across] + 1;
            var rank = (isBehind, along + (aside * SidewaysCost));
            if (rank.CompareTo(lowest) < 0)
            {
                best = box;
                lowest = rank;
            }
        }

        return best;
    }
}
