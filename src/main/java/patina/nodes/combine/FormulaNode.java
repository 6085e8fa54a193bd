package patina.nodes.combine;

import java.util.List;
import java.util.Optional;
import patina.expression.Dialect;
import patina.expression.Expression;
import patina.expression.ExpressionException;
import patina.expression.program.PixelProgram;
import patina.expression.program.PlaneLayout;
import patina.node.Args;
import patina.node.Category;
import patina.node.Environment;
import patina.node.Input;
import patina.node.NodeException;
import patina.node.Param;
import patina.node.ParamKind;
import patina.node.form.WholeImageNode;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** Computes each pixel from a text in the language of expressions. */
final class FormulaNode extends WholeImageNode {
    private final List<Input> pictures = Dialect.INPUTS.stream()
            .map(name ->
                    optionalInput(name, "The picture that the formula calls " + name + ". Without one, it is black."))
            .toList();
    private final Param<String> formula = declare(new Param<>(
            "formula",
            new ParamKind.Formula(),
            "a",
            "Computes a pixel from the inputs a to d, the pixel's x and y, and the graph's variables."));

    FormulaNode() {
        super("formula", Category.COMBINE, "Computes each pixel from a formula that you type.");
        alsoCalled("Pixel Processor", "Expression", "Shader", "Code", "Function");
        FormulaExamples.addTo(formula);
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        List<Optional<Texture>> textures = pictures.stream().map(args::find).toList();
        PixelProgram program = compile(args.get(formula), args.environment(), textures);
        Texture result = context.uncleared(
                Channels.of(program.layout().isColor(), program.layout().hasAlpha()));
        FormulaInputs inputs = new FormulaInputs(textures, program, context.workers());
        short[][] planes = result.planes().toArray(short[][]::new);
        program.render(inputs::newReader, context.width(), context.height(), planes, context.workers());
        return result;
    }

    private static PixelProgram compile(String text, Environment environment, List<Optional<Texture>> textures) {
        List<PlaneLayout> layouts = textures.stream()
                .map(input -> PlaneLayout.withPlanes(
                        input.map(texture -> texture.channels().count()).orElse(0)))
                .toList();
        try {
            return Expression.parse(text).compile(environment.variables(), environment.seed(), layouts);
        } catch (ExpressionException e) {
            throw new NodeException(e.placeIn(text) + ": " + e.getMessage(), e);
        }
    }
}
