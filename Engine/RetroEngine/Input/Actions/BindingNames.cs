using System.Text;

namespace RetroEngine;

/// <summary>The spelling of each control in projects and settings, and its label on screen.</summary>
internal static class BindingNames
{
    private static readonly Dictionary<Binding, (string Spelling, string Label)> Names = NameAll();
    private static readonly Dictionary<string, Binding> Controls = IndexSpellings();

    public static IEnumerable<string> Spellings => Names.Values.Select(name => name.Spelling);

    public static bool TryFind(string spelling, out Binding binding) => Controls.TryGetValue(spelling, out binding);

    public static bool IsNamed(Binding binding) => Names.ContainsKey(binding.Control);

    public static string Spelling(Binding binding) => Names.GetValueOrDefault(binding.Control).Spelling ?? "key:none";

    public static string Label(Binding binding) => Names.GetValueOrDefault(binding.Control).Label ?? "";

    public static string Complaint(string spelling) => NearName.Find(spelling, Spellings) is { } near
        ? $"unknown control '{spelling}'; did you mean '{near}'?"
        : $"unknown control '{spelling}'; write one like 'key:space', 'mouse:left' or 'pad:south'";

    private static Dictionary<Binding, (string Spelling, string Label)> NameAll()
    {
        Dictionary<Binding, (string, string)> names = [];
        foreach (var key in Enum.GetValues<Key>())
        {
            if (key != Key.None)
            {
                Add(Binding.Of(key), "key:", key.ToString().Replace("Digit", "", StringComparison.Ordinal));
            }
        }

        foreach (var button in Enum.GetValues<MouseButton>())
        {
            Add(Binding.Of(button), "mouse:", button.ToString(), "Mouse ");
        }

        foreach (var button in Enum.GetValues<PadButton>())
        {
            Add(Binding.Of(button), "pad:", button.ToString(), label: PadLabel(button));
        }

        AddStick("LeftStick", PadAxis.LeftX, PadAxis.LeftY);
        AddStick("RightStick", PadAxis.RightX, PadAxis.RightY);
        Add(Binding.Of(PadAxis.LeftTrigger), "pad:", "LeftTrigger", label: "LT");
        Add(Binding.Of(PadAxis.RightTrigger), "pad:", "RightTrigger", label: "RT");
        return names;

        void AddStick(string stick, PadAxis x, PadAxis y)
        {
            Add(Binding.Of(x, -1), "pad:", stick + "Left");
            Add(Binding.Of(x), "pad:", stick + "Right");
            Add(Binding.Of(y, -1), "pad:", stick + "Up");
            Add(Binding.Of(y), "pad:", stick + "Down");
        }

        void Add(Binding binding, string device, string name, string labelPrefix = "", string? label = null)
        {
            var words = SplitWords(name);
            names.Add(binding, (device + words.Replace(' ', '_').ToLowerInvariant(), label ?? labelPrefix + words));
        }
    }

    private static Dictionary<string, Binding> IndexSpellings()
    {
        Dictionary<string, Binding> controls = new(StringComparer.OrdinalIgnoreCase)
        {
            ["key:return"] = Binding.Of(Key.Enter),
            ["key:shift"] = Binding.Of(Key.LeftShift),
            ["key:ctrl"] = Binding.Of(Key.LeftCtrl),
            ["key:alt"] = Binding.Of(Key.LeftAlt),
        };
        foreach (var (binding, name) in Names)
        {
            controls.Add(name.Spelling, binding);
        }

        return controls;
    }

    private static string? PadLabel(PadButton button) => button switch
    {
        PadButton.South => "A",
        PadButton.East => "B",
        PadButton.West => "X",
        PadButton.North => "Y",
        PadButton.LeftShoulder => "LB",
        PadButton.RightShoulder => "RB",
        _ => null,
    };

    private static string SplitWords(string name)
    {
        var words = new StringBuilder();
        for (var i = 0; i < name.Length; i++)
        {
            if (i > 0 && char.IsLower(name[i - 1]) && !char.IsLower(name[i]))
            {
                words.Append(' ');
            }

            words.Append(name[i]);
        }

        return words.ToString();
    }
}
