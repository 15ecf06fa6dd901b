namespace RetroEngine;

/// <summary>Finds the control that the focus moves to.</summary>
internal static class FocusSearch
{
    // Being out of line counts for more than being far, so that the focus keeps to its row or column.
    private const float SidewaysCost = 8;

    /// <summary>The control that takes the focus when none has it.</summary>
    public static Box? First(BoxTree boxes, ModalStack modals)
    {
        Box? first = null;
        foreach (var box in boxes.Boxes)
        {
            if (box.CanHoldFocus && modals.Allows(box))
            {
                if (box.Control.Autofocus)
                {
                    return box;
                }

                first ??= box.IsInMenu ? box : null;
            }
        }

        return first;
    }

    /// <summary>The next control in tree order, or with -1 the one before.</summary>
    public static Box? Next(BoxTree boxes, ModalStack modals, Box? from, int turn)
    {
        int count = boxes.Boxes.Count;
        int start = from is not null ? boxes.Boxes.IndexOf(from) : turn > 0 ? -1 : 0;
        for (int i = 1; i <= count; i++)
        {
            var box = boxes.Boxes[(start + (i * turn) + count) % count];
            if (box.CanHoldFocus && modals.Allows(box))
            {
                return box;
            }
        }

        return null;
    }

    /// <summary>
    /// The nearest control in a direction; if there is none and it may wrap, the farthest the other way.
    /// </summary>
    public static Box? Toward(BoxTree boxes, ModalStack modals, Box from, Vector2 direction, bool wraps)
    {
        int axis = direction.X != 0 ? BoxLayout.X : BoxLayout.Y;
        Box? best = null;
        var lowest = (IsBehind: true, Cost: float.MaxValue);
        foreach (var box in boxes.Boxes)
        {
            if (box == from || !box.CanHoldFocus || !modals.Allows(box))
            {
                continue;
            }

            var gaps = Vector2.Max(box.Position - from.Rect.End, from.Position - box.Rect.End);
            float ahead = (box.Rect.Center - from.Rect.Center)[axis] * direction[axis];
            float aside = gaps[1 - axis] < 0 ? 0 : gaps[1 - axis] + 1;
            var cost = (IsBehind: ahead < 0, Cost: (gaps[axis] * (ahead < 0 ? -1 : 1)) + (aside * SidewaysCost));
            if (gaps[axis] >= 0 && (!cost.IsBehind || (wraps && axis == BoxLayout.Y)) && cost.CompareTo(lowest) < 0)
            {
                (best, lowest) = (box, cost);
            }
        }

        return best;
    }
}
