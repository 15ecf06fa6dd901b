using System.CommandLine;

namespace RetroEngine.Cli;

/// <summary>A command's path argument, which takes neither a mistyped flag nor an empty text for a path.</summary>
internal static class PathArgument
{
    public static Argument<string> Create(string name, string description)
    {
        var argument = new Argument<string>(name) { Description = description };
        argument.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: "" or ['-', '-', ..] } token])
            {
                result.AddError(token.Value == "" ? $"{name} is empty" : $"unknown flag '{token.Value}'");
            }
        });
        return argument;
    }

    /// <summary>The <c>--out</c> flag.</summary>
    public static Option<string> Output(string placeholder, string description, bool isRequired = true)
    {
        var option =
            new Option<string>("--out") { Description = description, HelpName = placeholder, Required = isRequired };
        option.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: "" or ['-', '-', ..] }])
            {
                result.AddError($"--out needs a value: --out {placeholder}");
            }
        });
        return option;
    }
}
