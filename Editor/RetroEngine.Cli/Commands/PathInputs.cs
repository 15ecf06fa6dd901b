using System.CommandLine;

namespace RetroEngine.Cli;

/// <summary>Arguments and flags that name paths. They take neither a mistyped flag nor empty text for one.</summary>
internal static class PathInputs
{
    public static Argument<string> Required(string name, string description) =>
        Argument<string>(name, description, ArgumentArity.ExactlyOne);

    public static Argument<string?> Optional(string name, string description) =>
        Argument<string?>(name, description, ArgumentArity.ZeroOrOne);

    public static Argument<string[]> Several(string name, string description) =>
        Argument<string[]>(name, description, ArgumentArity.OneOrMore);

    /// <summary>The <c>--out</c> flag of a command that cannot do without it.</summary>
    public static Option<string> Output(string placeholder, string description)
    {
        var option = Flag<string>("--out", placeholder, description);
        option.Required = true;
        return option;
    }

    public static Option<T> Flag<T>(string name, string placeholder, string description)
    {
        var option = new Option<T>(name) { Description = description, HelpName = placeholder };
        option.Validators.Add(result =>
        {
            if (result.Tokens.Count == 0 || result.Tokens.Any(token => !IsPath(token.Value)))
            {
                result.AddError($"{name} needs a value: {name} {placeholder}");
            }
        });
        return option;
    }

    private static Argument<T> Argument<T>(string name, string description, ArgumentArity arity)
    {
        var argument = new Argument<T>(name) { Description = description, Arity = arity };
        argument.Validators.Add(result =>
        {
            if (result.Tokens.FirstOrDefault(token => !IsPath(token.Value)) is { } wrong)
            {
                result.AddError(wrong.Value == "" ? $"{name} is empty" : $"unknown flag '{wrong.Value}'");
            }
        });
        return argument;
    }

    private static bool IsPath(string text) => text is not ("" or ['-', '-', ..]);
}
