"""The host's services, which take their arguments from registers as any function does."""

from languages.arithmetic import signed
from languages.low.forms import Service, Type
from languages.low.runtime_interface import service_signature
from languages.x86.interpreter.state import NUMBER, State, Value
from languages.x86.registers import INTEGER_ARGUMENTS


def serve(service: Service, state: State) -> Value:
    params = service_signature(service, Type.I64).params
    arguments = [
        signed(state.registers[NUMBER[register]], 8 * type_.size)
        for type_, register in zip(params, INTEGER_ARGUMENTS, strict=False)
    ]
    services = state.image.services
    match service, arguments:
        case Service.WRITE, [stream, address, count]:
            return services.streams.write(stream, state.read(address, count))
        case Service.READ, [address, count]:
            data = services.streams.read(count)
            state.write(address, data)
            return len(data)
    return services.host[service](*arguments)
