# What Portuguese digits mean in their context. docs/contexts.md has the notation.

@include "nouns.mg"
@include "../patterns/romance-contexts.mg"

@words naming número nº n.º página pág. capítulo artigo sala quarto linha ano portão porta canal voo opção nível
@words naming passo tipo fase grupo dia mesa assento plataforma apartamento
@words in-year em desde até ano
@words person *istas *antes *entes *ista *ante *ente jovens atletas policiais guias colegas modelos líderes fãs
@words feminine as das nas às pelas umas estas essas
@words either ou
@words coded telefone tel. tel fone celular telemóvel fax whatsapp ligue ligar liga disque código PIN senha CEP
@words coded ramal extensão ext. cartão CPF CNPJ NIF RG IBAN agência protocolo terminado-em termina-em com-final
@words coded número-da-conta número-do-pedido número-da-reserva número-da-encomenda
@words numbered número nº n.º conta pedido encomenda reserva referência fatura
@words leading é o para : número nº postal final de-verificação de-segurança de-confirmação de-acesso de-crédito
@words leading de-débito de-rastreio corrente
@words scoring ganhou ganharam venceu venceram perdeu perderam empatou empataram vitória derrota empate placar
@words scoring resultado por
@words timing às das as versão
@words article o a do da no na ao à pelo pela
@words part século séculos séc. capítulo volume tomo livro ato título anexo
@words king Afonso Alexandre Bento Carlos Clemente Eduardo Fernando Filipe Felipe Francisco Frederico Gregório
@words king Guilherme Henrique Inocêncio Jaime João Jorge José Leão Luís Manuel Napoleão Nicolau Paulo Pedro
@words king Pio Ramsés Ricardo Sancho Urbano Constantino Dario
@words queen Isabel Elizabeth Catarina Maria Joana Cleópatra

@row signs mais número por a entre e
@row millions <noun=pl> de
@row edition m ordinal-masculine
@row edition f ordinal-feminine
@row roman <part>|<king> ordinal-masculine numbering
@row roman <queen> ordinal-feminine numbering
@row roman fase|tipo|parte|classe numbering numbering
@when século|séculos [roman:X] -> numbering
@when <part> <word> e|ao|a [roman:XI*|roman:XV*|roman:XX*] -> numbering

@when [number:1|number:01] de <month> -> ordinal-masculine

# Hours are feminine: às duas.

@when à|às|das|pelas [number:#|number:##] <end>|e|da|às|em-ponto|h -> cardinal gender=feminine
@when às|das|à [time.marked:*.*] -> time
@when dia|em|até [time.marked:*/*] <end>|às|a|e -> time

@row ranked andar|lugar|ano|aniversário|colocado|dia|turno|tempo|grau|trimestre ordinal-masculine
@row ranked "de <month>" ordinal-masculine

@when [sequence:#####-###|sequence:#####-####|sequence:####-####|sequence:###.###.###-##] -> digits
@when [number:9##-###-###|sequence:###-###-###|sequence:####-###] <end> -> digits
@when [number:###-###-000] -> numeral
@when [sequence:###-###-000|sequence:1###-1###|sequence:1###-20##|sequence:20##-20##|sequence:##00-##00] -> never

# Tuesday is "terça-feira".

@when [ordinal:3ª|ordinal:3.ª] feira -> keep
